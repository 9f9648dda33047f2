import { SeatMatrix } from '@avantan/market';
import { type Counselling, nextCutOffRound, roundNumbered, type RulebookChange } from './counselling';
import type { CounsellingEvent, RoundEvent, Stated } from './events';
import type { Round, WindowTerms } from './round';

const NO_CUT_OFF = {
  cutOff: null,
  attempt: 1,
  failure: null,
  summary: null,
  allocatedAt: null,
  publishedAt: null,
  statement: null,
};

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
    case 'UnconfirmedReleased':
    case 'EventLost':
    case 'EventSetAside':
    case 'HistoryMended':
      return counselling;
    case 'RoundAnnulled':
      return annulled(counselling, event);
    case 'RoundScheduled': {
      const round: Round = {
        ...event.schedule,
        ...NO_CUT_OFF,
        number: event.round,
        state: 'SCHEDULED',
        terms: null,
        annulments: [],
        reopenings: [],
      };
      return { ...counselling, rounds: [...counselling.rounds, round] };
    }
    case 'RoundCancelled':
      return { ...counselling, rounds: counselling.rounds.slice(0, -1) };
    default:
      return {
        ...counselling,
        rounds: counselling.rounds.map((round) =>
          round.number === event.round ? { ...round, ...changeOf(round, event, counselling) } : round,
        ),
        // Seats cannot change between a cut-off and its publication, and a reopened cut-off counts for nothing.
        ...(event.type === 'RoundPublished' && {
          seatsAtCutOffs: [...counselling.seatsAtCutOffs, counselling.seats],
          seatsAtLock: counselling.seats,
          statements: chainAfter(counselling, event),
        }),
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
  counselling: Counselling,
): Partial<Round> {
  switch (event.type) {
    case 'RoundRescheduled':
      return event.schedule;
    case 'RoundOpened':
      return { state: 'OPEN', opensAt: event.opensAt, closesAt: event.closesAt, terms: termsOf(counselling) };
    case 'RoundClosed':
      return { state: 'CLOSED', closesAt: event.at, cutOff: counselling.version };
    case 'RoundAllocated':
      return { state: 'ALLOCATED', summary: event.summary, allocatedAt: event.at };
    case 'RoundFailed':
      return { state: 'FAILED', failure: event.failure };
    case 'RoundRetried':
      return { state: 'CLOSED', failure: null, attempt: round.attempt + 1 };
    case 'RoundReopened': {
      const reopening = {
        closedAt: round.closesAt,
        reopenedAt: event.at,
        reason: event.isPrivate ? null : event.reason,
      };
      return { ...openAgain(event.closesAt, counselling), reopenings: [...round.reopenings, reopening] };
    }
    case 'RoundPublished':
      return { state: 'PUBLISHED', publishedAt: event.at, statement: event.statement ?? null };
  }
}

/** A later round that had opened waits again, and its window keeps its length. */
function annulled(counselling: Counselling, event: Extract<RoundEvent, { type: 'RoundAnnulled' }>): Counselling {
  const rounds = counselling.rounds.map((round): Round => {
    if (round.number < event.round) return round;
    if (round.number > event.round) return { ...round, state: 'SCHEDULED', terms: null };
    const annulments = [...round.annulments, { publishedAt: round.publishedAt!, digest: round.summary!.digest }];
    return { ...round, ...openAgain(event.closesAt, counselling), annulments };
  });
  const seatsAtCutOffs = counselling.seatsAtCutOffs.slice(0, -1);
  const cutOff = roundNumbered(counselling, event.round)?.cutOff ?? counselling.version;
  return {
    ...counselling,
    rounds,
    seatsAtCutOffs,
    seatsAtLock: (!event.keep?.includes('LOCKS') && seatsAtCutOffs.at(-1)) || counselling.seatsAtLock,
    annulledCutOffs: { ...counselling.annulledCutOffs, [counselling.version]: cutOff },
    statements: chainAfter(counselling, event),
  };
}

function chainAfter({ statements }: Counselling, { annulments = [], statement }: Stated): string[] {
  return [...statements, ...annulments, ...(statement ? [statement] : [])];
}

function openAgain(closesAt: Round['closesAt'], counselling: Counselling): Partial<Round> {
  return { ...NO_CUT_OFF, state: 'OPEN', closesAt, terms: termsOf(counselling) };
}

function termsOf({ policy }: Counselling): WindowTerms {
  const { rounds, steps } = policy.rulebook?.rules ?? {};
  return { rounds, steps };
}
