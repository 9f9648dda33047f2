import { type Counselling, currentRound } from './counselling';
import { nextDeadline } from './deadlines';
import type { RoundEvent } from './events';
import type { Instant, RoundSummary } from './round';

/** One try at allocating one cut-off. A slow worker's result is filed under its own cut-off, where a reopened round never looks. */
export interface Attempt {
  readonly counselling: string;
  readonly cutOff: number;
  readonly attempt: number;
}

/** The allocation that the current round is waiting for, if it is waiting for one. */
export function currentAttempt(counselling: Counselling): Attempt | undefined {
  const round = currentRound(counselling);
  return round?.state === 'CLOSED'
    ? { counselling: counselling.id, cutOff: round.cutOff!, attempt: round.attempt }
    : undefined;
}

/** What came of the current attempt to allocate the current cut-off. */
export type Verdict = { readonly summary: RoundSummary } | { readonly failure: string };

/** The next event that needs no command: a deadline that has come, a worker's verdict, or automatic publication. */
export function nextStep(counselling: Counselling, now: Instant, verdict?: Verdict): RoundEvent | undefined {
  const current = currentRound(counselling);
  if (!current) return undefined;
  const { number: round, state, cutOff, publish, summary } = current;

  if (state === 'CLOSED' && verdict) {
    return 'failure' in verdict
      ? { type: 'RoundFailed', round, failure: verdict.failure }
      : { type: 'RoundAllocated', round, cutOff: cutOff!, at: now, summary: verdict.summary };
  }
  const publishesItself = publish === 'AUTOMATIC' || (publish === 'UNLESS_DOUBTFUL' && summary?.doubts === 0);
  if (state === 'ALLOCATED' && publishesItself) return { type: 'RoundPublished', round, cutOff: cutOff!, at: now };
  const deadline = nextDeadline(counselling);
  return deadline && deadline.at <= now ? deadline.event : undefined;
}
