import { type Counselling, roundNumbered } from '@avantan/counselling';
import { counsellingIds, EventStore } from '@avantan/event-store';
import { Args, Context, ID, Int, Parent, Query, ResolveField, Resolver } from '@nestjs/graphql';
import { Caller } from '../access/caller';
import type { Page } from '../graphql/page.types';
import { paginate } from '../graphql/paging';
import { SearchArgs } from './counselling.inputs';
import { CounsellingType, ProgrammePage, ProgrammeType, RoundType } from './counselling.types';
import { roundView } from './round-view';

@Resolver(() => CounsellingType)
export class CounsellingResolver {
  constructor(private readonly store: EventStore) {}

  @Query(() => [CounsellingType], { description: 'Public.' })
  async counsellings(@Context('caller') caller: Caller): Promise<Counselling[]> {
    return Promise.all((await counsellingIds(this.store.db)).map((id) => caller.counselling(id)));
  }

  @Query(() => CounsellingType, { nullable: true, description: 'Public.' })
  counselling(
    @Context('caller') caller: Caller,
    @Args('id', { type: () => ID }) id: string,
  ): Promise<Counselling | null> {
    return caller.findCounselling(id);
  }

  @ResolveField(() => [RoundType])
  rounds(@Context('caller') caller: Caller, @Parent() { id, rounds }: Counselling): RoundType[] {
    return rounds.map((round) => roundView(round, id, caller));
  }

  @ResolveField(() => RoundType, { nullable: true })
  round(
    @Context('caller') caller: Caller,
    @Parent() counselling: Counselling,
    @Args('number', { type: () => Int }) number: number,
  ): RoundType | null {
    const round = roundNumbered(counselling, number);
    return round ? roundView(round, counselling.id, caller) : null;
  }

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
