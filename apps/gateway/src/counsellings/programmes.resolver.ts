import type { Counselling } from '@avantan/counselling';
import { Args, Parent, ResolveField, Resolver } from '@nestjs/graphql';
import type { Page } from '../graphql/page.types';
import { paginate } from '../graphql/paging';
import { SearchArgs } from './counselling.inputs';
import { CounsellingType } from './counselling.types';
import { ProgrammePage, ProgrammeType } from './seat-matrix.types';

@Resolver(() => CounsellingType)
export class ProgrammesResolver {
  @ResolveField(() => ProgrammePage, { description: 'Public. `search` matches words of the id, title and institute.' })
  programmes(@Parent() { seats }: Counselling, @Args() args: SearchArgs): Promise<Page<ProgrammeType>> {
    const words = [...new Set((args.search ?? '').toLowerCase().split(/\s+/))];
    const matches = ({ id, title, institute }: ProgrammeType): boolean => {
      const text = `${id} ${title ?? ''} ${institute}`.toLowerCase();
      return words.every((word) => text.includes(word));
    };
    return paginate('programmes', args, ({ after, limit }) =>
      seats.programmes
        .slice(after)
        .filter(matches)
        .slice(0, limit)
        .map((programme) => ({ ...programme, seats, position: programme.index + 1 })),
    );
  }
}
