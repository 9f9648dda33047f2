import type { Counselling } from '@avantan/counselling';
import { searchProgrammes } from '@avantan/search';
import { Args, Parent, ResolveField, Resolver } from '@nestjs/graphql';
import type { Page } from '../graphql/page.types';
import { paginate } from '../graphql/paging';
import { SearchArgs } from './counselling.inputs';
import { CounsellingType } from './counselling.types';
import { ProgrammePage, ProgrammeType } from './seat-matrix.types';

@Resolver(() => CounsellingType)
export class ProgrammesResolver {
  @ResolveField(() => ProgrammePage, {
    description:
      'Public. `search` looks in the id, title, institute and aliases. It knows initials and small misspellings, and puts the best match first.',
  })
  programmes(@Parent() { seats }: Counselling, @Args() args: SearchArgs): Promise<Page<ProgrammeType>> {
    return paginate('programmes', args, ({ after, limit }) =>
      searchProgrammes(seats.programmes, args.search ?? '')
        .slice(after, after + limit)
        .map((programme, at) => ({ aliases: [], ...programme, seats, position: after + at + 1 })),
    );
  }
}
