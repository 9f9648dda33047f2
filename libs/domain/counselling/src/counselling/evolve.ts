import { SeatMatrix } from '@avantan/market';
import { type Counselling, nextCutOffRound, type RulebookChange } from './counselling';
import type { CounsellingEvent, RoundEvent } from './events';
import type { Round } from './round';

const NO_CUT_OFF = { cutOff: null, attempt: 1, failure: null, summary: null, allocatedAt: null, publishedAt: null };

export function evolveCounselling(before: Counselling, event: CounsellingEvent): Counselling {
  const counselling = { ...before, version: before.version + 1 };
  switch (event.type) {
    case 'CounsellingCreated':
      return { ...counselling, title: event.title, policy: event.policy };
    case 'PolicyChanged':
      return {
        ...counselling,
        policy: event.policy,
        rulebookChanges: [...before.rulebookChanges, ...changeIn(event, before)],
      };
    case 'SeatsImported':
      return { ...counselling, seats: new SeatMatrix(event.rows) };
    case 'FilesImported':
    case 'EventLost':
    case 'EventSetAside':
    case 'HistoryMended':
      return counselling;
    case 'RoundAnnulled':
      return {
        ...counselling,
        rounds: counselling.rounds.map((round) => afterAnnulment(round, event)),
        seatsAtCutOffs: counselling.seatsAtCutOffs.slice(0, -1),
      };
    case 'RoundScheduled': {
      const round: Round = {
        ...event.schedule,
        ...NO_CUT_OFF,
        number: event.round,
        state: 'SCHEDULED',
        annulments: [],
      };
      return { ...counselling, rounds: [...counselling.rounds, round] };
    }
    case 'RoundCancelled':
      return { ...counselling, rounds: counselling.rounds.slice(0, -1) };
    default:
      return {
        ...counselling,
        rounds: counselling.rounds.map((round) =>
          round.number === event.round ? { ...round, ...changeOf(round, event, counselling.version) } : round,
        ),
        // Seats cannot change between a cut-off and its publication, and a reopened cut-off counts for nothing.
        ...(event.type === 'RoundPublished' && { seatsAtCutOffs: [...counselling.seatsAtCutOffs, counselling.seats] }),
      };
  }
}

function changeIn(
  { policy, reason, at }: Extract<CounsellingEvent, { type: 'PolicyChanged' }>,
  before: Counselling,
): RulebookChange[] {
  const formerRulebook = before.policy.rulebook?.text ?? null;
  if (!reason || formerRulebook === (policy.rulebook?.text ?? null)) return [];
  return [{ changedAt: at!, round: nextCutOffRound(before), reason, formerRulebook }];
}

function changeOf(
  round: Round,
  event: Exclude<RoundEvent, { type: 'RoundScheduled' | 'RoundCancelled' | 'RoundAnnulled' }>,
  version: number,
): Partial<Round> {
  switch (event.type) {
    case 'RoundRescheduled':
      return event.schedule;
    case 'RoundOpened':
      return { state: 'OPEN', opensAt: event.opensAt, closesAt: event.closesAt };
    case 'RoundClosed':
      return { state: 'CLOSED', closesAt: event.at, cutOff: version };
    case 'RoundAllocated':
      return { state: 'ALLOCATED', summary: event.summary, allocatedAt: event.at };
    case 'RoundFailed':
      return { state: 'FAILED', failure: event.failure };
    case 'RoundRetried':
      return { state: 'CLOSED', failure: null, attempt: round.attempt + 1 };
    case 'RoundReopened':
      return { ...NO_CUT_OFF, state: 'OPEN', closesAt: event.closesAt };
    case 'RoundPublished':
      return { state: 'PUBLISHED', publishedAt: event.at };
  }
}

/** A later round that had opened waits again, and its window keeps its length. */
function afterAnnulment(round: Round, event: Extract<RoundEvent, { type: 'RoundAnnulled' }>): Round {
  if (round.number !== event.round) return round.number > event.round ? { ...round, state: 'SCHEDULED' } : round;
  const annulments = [...round.annulments, { publishedAt: round.publishedAt!, digest: round.summary!.digest }];
  return { ...round, ...NO_CUT_OFF, state: 'OPEN', closesAt: event.closesAt, annulments };
}
