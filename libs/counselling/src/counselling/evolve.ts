import { SeatMatrix } from '@avantan/market';
import type { Counselling } from './counselling';
import type { CounsellingEvent, RoundEvent } from './events';
import type { Round } from './round';

const NO_CUT_OFF = { cutOff: null, attempt: 1, failure: null, summary: null, allocatedAt: null, publishedAt: null };

export function evolveCounselling(before: Counselling, event: CounsellingEvent): Counselling {
  const counselling = { ...before, version: before.version + 1 };
  switch (event.type) {
    case 'CounsellingCreated':
      return { ...counselling, title: event.title, policy: event.policy };
    case 'PolicyChanged':
      return { ...counselling, policy: event.policy };
    case 'SeatsImported':
      return { ...counselling, seats: new SeatMatrix(event.rows) };
    case 'RoundScheduled': {
      const round: Round = { ...event.schedule, ...NO_CUT_OFF, number: event.round, state: 'SCHEDULED' };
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
        ...(event.type === 'RoundPublished' && { seatsAtLastCutOff: counselling.seats }),
      };
  }
}

function changeOf(
  round: Round,
  event: Exclude<RoundEvent, { type: 'RoundScheduled' | 'RoundCancelled' }>,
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
