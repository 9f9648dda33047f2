import { type Allocation, type Allotment, compareIds, isSameSeat } from '@avantan/market';
import { allotted, type AllotmentEvent, released, type SeatEvent, toldOf, upgraded } from '../allotment-events';
import type { Application } from '../application/application';
import { type ApplicationChange, type ApplicationEvent, LOSS_REASONS } from '../application/events';
import { type HeldSeat, isToldAlike } from '../application/held-seat';
import { isPastLock } from '../application/locks';
import { type Counselling, currentRound } from '../counselling/counselling';
import { isBinding, type RoundSummary } from '../counselling/round';
import { CutOff, type Entry, type Lapse } from './cut-off';
import type { Doubt } from './doubts';

/** All that publishing a round will do, worked out beforehand. Until then it binds nobody, so reopening need undo nothing. */
export interface RoundResult {
  readonly summary: RoundSummary;
  readonly allocation: Allocation;
  readonly changes: readonly ApplicationChange[];
  readonly announcements: readonly AllotmentEvent[];
}

/** `owed` has, for each applicant who needed a horizontal type in this round, those of which any one would have done. */
export interface Outcome {
  readonly allocation: Allocation;
  readonly owed: ReadonlyMap<string, readonly string[]>;
  readonly doubts: readonly Doubt[];
  readonly digests: Pick<RoundSummary, 'format' | 'digest' | 'anonymousDigest' | 'roots'>;
}

/** What the round does to one application. */
interface Fate {
  readonly application: Application;
  readonly lapse: Lapse | undefined;
  readonly entry: Entry | undefined;
  readonly seat: HeldSeat | undefined;
}

export function roundResult(
  counselling: Counselling,
  applications: readonly Application[],
  { allocation, owed, doubts, digests }: Outcome,
): RoundResult {
  const { number: round, kind } = currentRound(counselling)!;
  const cutOff = new CutOff(counselling);
  const given = new Map(allocation.allotments.map((allotment) => [allotment.applicant, allotment]));
  const fates = applications
    .toSorted((one, other) => compareIds(one.id, other.id))
    .map((application): Fate => {
      const [entry, allotment] = [cutOff.entryOf(application), given.get(application.id)];
      if (entry?.application.seat && !allotment) throw new RangeError('The allocation left a holder without a seat.');
      const granted = application.seat?.extra && { ...application.seat, round };
      const seat = allotment ? seatWon(allotment, entry!, cutOff, owed) : granted;
      return { application, lapse: cutOff.lapseOf(application), entry, seat };
    });

  const bound = isBinding({ kind }) ? fates : [];
  const changes = bound.flatMap((fate) =>
    eventsOf(fate, counselling, cutOff).map((event, at): ApplicationChange => {
      return { applicant: fate.application.id, version: fate.application.version + at + 1, event };
    }),
  );
  const seatEvents = bound.flatMap((fate) => [...seatEventsOf(fate, counselling, round)]);

  const allotments = fates.flatMap(({ application: { id }, seat }) =>
    given.has(id) ? [{ ...given.get(id)!, preference: seat!.preference }] : [],
  );
  const seated = allotments.length;
  const forfeited = changes.filter(({ event }) => isForfeit(event)).length;
  const data = { counselling: counselling.id, round, kind, seated, seatEvents: seatEvents.length };
  return {
    summary: {
      applicants: fates.filter(({ entry }) => entry).length,
      seated,
      forfeited,
      doubts: doubts.length,
      ...digests,
    },
    allocation: { ...allocation, allotments },
    changes,
    announcements: [...seatEvents, { type: 'avantan.round.published', data }],
  };
}

export function isForfeit(event: ApplicationEvent): boolean {
  return event.type === 'SeatForfeited' || (event.type === 'StepMissed' && event.missed === 'forfeit');
}

function seatWon(
  { applicant, ...seat }: Allotment,
  { application: { seat: held }, usesList }: Entry,
  { round, rules }: CutOff,
  owed: Outcome['owed'],
): HeldSeat {
  const isFrozen = held?.frozen ?? (seat.preference !== null && seat.preference <= rules.freeze_top);
  return {
    ...seat,
    // The round saw no list of hers, but her seat has not lost its place in it.
    preference: usesList ? seat.preference : held!.preference,
    round,
    owedTo: held && isSameSeat(held, seat) ? held.owedTo : (owed.get(applicant) ?? []),
    ...(isFrozen && { frozen: true }),
  };
}

function eventsOf(
  { application, lapse, entry, seat }: Fate,
  counselling: Counselling,
  cutOff: CutOff,
): ApplicationEvent[] {
  const { round } = cutOff;
  // Those who are out of the market go by the same rules, since they can come back to it.
  const isPassedOver = application.choices.length > 0 && !(entry?.usesList ?? cutOff.usesListOf(application));
  return [
    ...(lapse ? [lapse] : []),
    ...(isPassedOver && !isPastLock(application, counselling) ? [{ type: 'ListPassedOver', round } as const] : []),
    ...(seat ? [{ type: 'SeatAllotted', seat } as const] : []),
  ];
}

function* seatEventsOf(
  { application, lapse, seat }: Fate,
  counselling: Counselling,
  round: number,
): Generator<SeatEvent> {
  const about = { counselling: counselling.id, round, applicant: application.id };
  const told = toldOf(application, counselling);
  const lostFor = told?.lostFor ?? (lapse && LOSS_REASONS[lapse.type]);
  const kept = told && seat && !lostFor;
  if (told && !kept) yield released(about, told.seat, lostFor!);
  if (seat && !kept) yield allotted(about, seat);
  if (kept && !isToldAlike(seat, told.seat)) yield upgraded(about, seat, told.seat);
}
