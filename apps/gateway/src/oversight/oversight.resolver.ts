import { type Counselling, doubtsAbout } from '@avantan/counselling';
import {
  EventStore,
  readNotes,
  readOperatorActs,
  readResult,
  readRoundMarket,
  type Review,
} from '@avantan/event-store';
import { Args, Context, Int, Parent, ResolveField, Resolver } from '@nestjs/graphql';
import { Caller } from '../access/caller';
import { recordedView } from '../applications/recorded-view';
import { CounsellingType } from '../counsellings/counselling.types';
import { shownRound } from '../counsellings/round-view';
import { type Page, PageArgs } from '../graphql/page.types';
import { pageOfList, paginate } from '../graphql/paging';
import { OperatorActPage, type OperatorActType } from './operator-act.types';
import { DoubtType, MovePage, type MoveType, OverridePage, type OverrideType, ReviewType } from './review.types';

type ReviewView = Review & { readonly counselling: string; readonly cutOff: number; readonly seated: number };

@Resolver(() => CounsellingType)
export class OversightResolver {
  constructor(private readonly store: EventStore) {}

  @ResolveField(() => ReviewType, { nullable: true, description: 'Operators. Null until the round is allocated.' })
  async review(
    @Context('caller') caller: Caller,
    @Parent() counselling: Counselling,
    @Args('round', { type: () => Int }) number: number,
  ): Promise<ReviewView | null> {
    const round = shownRound(counselling, number, caller);
    if (!round) return null;
    const review = await readResult(this.store.db, counselling.id, round.cutOff!, 'review');
    return { ...review, counselling: counselling.id, cutOff: round.cutOff!, seated: round.summary!.seated };
  }

  @ResolveField(() => OperatorActPage, { description: 'Operators. Who did what, and why, oldest first.' })
  operatorActs(@Parent() { id }: Counselling, @Args() args: PageArgs): Promise<Page<OperatorActType>> {
    return paginate('acts', args, async ({ after, limit }) => {
      const acts = await readOperatorActs(this.store.db, id, after, limit);
      const noteOn = await readNotes(this.store.db, id, acts);
      return acts.map((stored, at) => ({
        ...recordedView(stored, noteOn(stored)),
        operator: stored.metadata.actor.subject,
        applicant: stored.stream || null,
        position: after + at + 1,
      }));
    });
  }
}

@Resolver(() => ReviewType)
export class ReviewResolver {
  constructor(private readonly store: EventStore) {}

  @ResolveField(() => [DoubtType], { description: 'To be looked into before it is published.' })
  async doubts(@Parent() { doubts, counselling, cutOff, seated }: ReviewView): Promise<readonly DoubtType[]> {
    if (doubts) return doubts;
    return doubtsAbout(
      (await readRoundMarket(this.store.db, counselling, cutOff, { withLists: false })).market,
      seated,
    );
  }

  @ResolveField(() => MovePage, { description: 'Everyone whose seat differs.' })
  moves(@Parent() { cutOff, moves }: ReviewView, @Args() args: PageArgs): Promise<Page<MoveType>> {
    return pageOfList(`moves/${cutOff}`, args, moves);
  }

  @ResolveField(() => OverridePage, { description: 'Every case in which a guarantee decided a seat.' })
  overrides(@Parent() { cutOff, overrides }: ReviewView, @Args() args: PageArgs): Promise<Page<OverrideType>> {
    return pageOfList(`overrides/${cutOff}`, args, overrides);
  }
}
