import { type Counselling, isForfeit, lastBindingRound } from '@avantan/counselling';
import { EventStore, readResult } from '@avantan/event-store';
import { raise } from '@avantan/http';
import { shownStatus } from '@avantan/market';
import { Projections } from '@avantan/projections';
import { Args, Context, ID, Int, Parent, Query, ResolveField, Resolver } from '@nestjs/graphql';
import { Caller } from '../access/caller';
import { CounsellingType } from '../counsellings/counselling.types';
import { shownRound } from '../counsellings/round-view';
import type { Page } from '../graphql/page.types';
import { emptyPage, paginate } from '../graphql/paging';
import { FeedArgs, ProgrammeArgs, ResultArgs } from './results.inputs';
import {
  AllotmentEventPage,
  type AllotmentEventType,
  AllotmentPage,
  type AllotmentType,
  SeatStatusPage,
  type SeatStatusType,
} from './results.types';

const REWOUND = {
  code: 'INVALID_STATE',
  message:
    'after follows an event that no longer happened: the database was taken back to an earlier point. Discard what you have read, and start again without it.',
} as const;

@Resolver(() => CounsellingType)
export class ResultsResolver {
  constructor(
    private readonly projections: Projections,
    private readonly store: EventStore,
  ) {}

  @ResolveField(() => SeatStatusPage, { description: 'Public once published. Empty if there is none to show.' })
  async seatStatus(
    @Context('caller') caller: Caller,
    @Parent() counselling: Counselling,
    @Args() args: ResultArgs,
  ): Promise<Page<SeatStatusType>> {
    const round = shownRound(counselling, args.round, caller);
    if (!round) return emptyPage(args);
    return paginate(`seats/${round.cutOff}`, args, async (slice) => {
      const rows = await this.projections.seatStatus(counselling.id, round, args.programme, slice);
      const least = caller.smallestGroup(counselling);
      return rows.map((row) => shownStatus(row, least));
    });
  }

  @ResolveField(() => AllotmentPage, {
    description: 'Operators, and services once published. Empty if there is none to show.',
  })
  async allotments(
    @Context('caller') caller: Caller,
    @Parent() counselling: Counselling,
    @Args() args: ResultArgs,
  ): Promise<Page<AllotmentType>> {
    const round = shownRound(counselling, args.round, caller);
    if (!round) return emptyPage(args);
    return paginate(`allotments/${round.cutOff}`, args, (slice) =>
      this.projections.allotments(
        counselling.id,
        round,
        { programmes: args.programme == null ? undefined : [args.programme] },
        slice,
      ),
    );
  }

  @ResolveField(() => AllotmentPage, {
    description:
      "Operators and services; an institute gets its own. The seats held now; a round's own results stay as published.",
  })
  holders(
    @Context('caller') { principal }: Caller,
    @Parent() counselling: Counselling,
    @Args() args: ProgrammeArgs,
  ): Promise<Page<AllotmentType>> {
    const round = lastBindingRound(counselling);
    const institute = principal.role === 'institute' ? principal.institute : undefined;
    const programmes = programmesOf(counselling, institute, args.programme ?? undefined);
    return paginate(`allotments/${round?.cutOff ?? 0}`, args, async (slice) =>
      (await this.projections.holders(counselling.id, round, { programmes }, slice)).map((holder) => ({
        ...holder,
        heldIn: counselling,
      })),
    );
  }

  @ResolveField(() => [ID], {
    description: "Operators. The holders who forfeit at a round's cut-off, once it is allocated.",
  })
  async forfeits(
    @Context('caller') caller: Caller,
    @Parent() counselling: Counselling,
    @Args('round', { type: () => Int }) number: number,
  ): Promise<string[]> {
    const round = shownRound(counselling, number, caller);
    const changes = round ? await readResult(this.store.db, counselling.id, round.cutOff!, 'changes') : [];
    return changes.filter(({ event }) => isForfeit(event)).map(({ applicant }) => applicant);
  }

  @Query(() => AllotmentEventPage, { description: 'Services and operators. Oldest first.' })
  async allotmentEvents(@Context('caller') caller: Caller, @Args() args: FeedArgs): Promise<Page<AllotmentEventType>> {
    const counselling = await caller.counselling(args.counselling);
    return paginate(
      `events/${counselling.id}`,
      args,
      async (slice) => (await this.projections.feed(counselling, slice)) ?? raise(REWOUND),
      (event) => this.projections.cursorIdOf(counselling.id, event),
    );
  }
}

/** Undefined for all. */
function programmesOf({ seats }: Counselling, institute?: string, programme?: string): string[] | undefined {
  if (institute === undefined) return programme === undefined ? undefined : [programme];
  return seats.programmes
    .filter((one) => one.institute === institute && one.id === (programme ?? one.id))
    .map(({ id }) => id);
}
