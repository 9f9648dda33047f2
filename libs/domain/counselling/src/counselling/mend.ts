import { type Counselling, currentRound, roundNumbered, unknownCounselling } from './counselling';
import type { CounsellingEvent, RoundEvent } from './events';
import { evolveCounselling } from './evolve';
import { DEFAULT_POLICY } from './policy';
import { nextStep } from './progress';
import type { Instant, RoundState, RoundSummary } from './round';

/** A version of a counselling's stream. Undefined if its event is lost. */
export type Place = { readonly event: CounsellingEvent; readonly at: Instant } | undefined;

/** The states that a round can have been in just before each event. */
const FOLLOWS: Record<Exclude<RoundEvent['type'], 'RoundScheduled'>, readonly RoundState[]> = {
  RoundRescheduled: ['SCHEDULED', 'OPEN'],
  RoundCancelled: ['SCHEDULED'],
  RoundOpened: ['SCHEDULED'],
  RoundClosed: ['OPEN'],
  RoundAllocated: ['CLOSED'],
  RoundFailed: ['CLOSED'],
  RoundRetried: ['FAILED'],
  RoundReopened: ['CLOSED', 'ALLOCATED', 'FAILED'],
  RoundPublished: ['ALLOCATED'],
  RoundAnnulled: ['PUBLISHED'],
};

const STEPS: readonly CounsellingEvent['type'][] = ['RoundOpened', 'RoundClosed', 'RoundAllocated', 'RoundPublished'];
const END_OF_TIME = '9999-12-31T23:59:59.999Z';

/**
 * Gives every version of a stream with gaps an event, so that each follows from those before it. A lost step of a round is
 * worked out where a later one proves it. Anything else stays lost, and what rested on it is set aside. An event that
 * stands is returned as the same object. `summaries` has those of the stored results, by cut-off.
 */
export function mendEvents(
  id: string,
  places: readonly Place[],
  summaries: ReadonlyMap<number, RoundSummary>,
): CounsellingEvent[] {
  let counselling = unknownCounselling(id);
  return places.map((place, at) => {
    const later = places.slice(at + 1).filter((one) => one !== undefined);
    const event = place ? keptOrSetAside(counselling, place.event) : standIn(counselling, later, summaries);
    counselling = evolveCounselling(counselling, event);
    return event;
  });
}

function keptOrSetAside(counselling: Counselling, event: CounsellingEvent): CounsellingEvent {
  return !('round' in event) || follows(counselling, event) ? event : { type: 'EventSetAside', event };
}

function follows(counselling: Counselling, event: RoundEvent): boolean {
  if (event.type === 'RoundScheduled') return event.round === counselling.rounds.length + 1;
  const round = roundNumbered(counselling, event.round);
  if (!round || !FOLLOWS[event.type].includes(round.state)) return false;
  if (event.type === 'RoundOpened') return round === currentRound(counselling);
  if (event.type === 'RoundCancelled') return event.round === counselling.rounds.length;
  return !('cutOff' in event) || event.cutOff === round.cutOff;
}

function standIn(
  counselling: Counselling,
  later: readonly NonNullable<Place>[],
  summaries: ReadonlyMap<number, RoundSummary>,
): CounsellingEvent {
  if (counselling.version === 0) return { type: 'CounsellingCreated', title: counselling.id, policy: DEFAULT_POLICY };
  const summary = summaries.get(currentRound(counselling)?.cutOff ?? 0);
  const step = nextStep(counselling, END_OF_TIME, summary && { summary });
  const proof = later.find(({ event }) => STEPS.includes(event.type) && (event as RoundEvent).round === step?.round);
  if (!step || !proof || STEPS.indexOf(proof.event.type) <= STEPS.indexOf(step.type)) return { type: 'EventLost' };
  if (step.type === 'RoundClosed' && !('cutOff' in proof.event && proof.event.cutOff === counselling.version + 1))
    return { type: 'EventLost' };
  // It happened no later than the next event that is known.
  return 'at' in step && step.at > later[0]!.at ? { ...step, at: later[0]!.at } : step;
}
