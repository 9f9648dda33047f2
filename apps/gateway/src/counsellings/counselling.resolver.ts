import { type Counselling, roundNumbered } from '@avantan/counselling';
import { counsellingIds, EventStore } from '@avantan/event-store';
import { unlistedIds } from '@avantan/people';
import { Args, Context, ID, Int, Parent, Query, ResolveField, Resolver } from '@nestjs/graphql';
import { Caller } from '../access/caller';
import { CounsellingType, RoundType } from './counselling.types';
import { roundView } from './round-view';

@Resolver(() => CounsellingType)
export class CounsellingResolver {
  constructor(private readonly store: EventStore) {}

  @Query(() => [CounsellingType], { description: 'Public. Only its operators get one that is unlisted.' })
  async counsellings(@Context('caller') caller: Caller): Promise<Counselling[]> {
    const [ids, unlisted] = [await counsellingIds(this.store.db), await unlistedIds(this.store.db)];
    const shown = ids.filter((id) => !unlisted.includes(id) || caller.may('readUnpublished', { counselling: id }));
    return Promise.all(shown.map((id) => caller.counselling(id)));
  }

  @Query(() => CounsellingType, { nullable: true, description: 'Public.' })
  counselling(
    @Context('caller') caller: Caller,
    @Args('id', { type: () => ID }) id: string,
  ): Promise<Counselling | null> {
    return caller.findCounselling(id);
  }

  @ResolveField(() => [RoundType])
  rounds(@Context('caller') caller: Caller, @Parent() counselling: Counselling): RoundType[] {
    return counselling.rounds.map((round) => roundView(round, counselling, caller));
  }

  @ResolveField(() => RoundType, { nullable: true })
  round(
    @Context('caller') caller: Caller,
    @Parent() counselling: Counselling,
    @Args('number', { type: () => Int }) number: number,
  ): RoundType | null {
    const round = roundNumbered(counselling, number);
    return round ? roundView(round, counselling, caller) : null;
  }
}
