import { type OwnRefusal, type Refusal, refuse, refuseFor } from '../decision';
import { type Counselling, currentRound, isOver, isPastFinal } from './counselling';
import type { Instant, Round } from './round';

/** Applicants can act only while a round is open. */
export function unlessOpen(counselling: Counselling): OwnRefusal | undefined {
  const round = currentRound(counselling);
  if (round?.state === 'OPEN') return undefined;
  if (round) return outsideWindow(round);
  if (isOver(counselling)) return refuseFor('WINDOW_CLOSED', 'COUNSELLING_OVER', {}, 'The final round is over.');
  return refuseFor('WINDOW_CLOSED', 'NO_ROUND_OPEN', {}, 'No round is open.');
}

function outsideWindow({ state, number: round, opensAt, closesAt }: Round): OwnRefusal {
  return state === 'SCHEDULED'
    ? refuseFor('WINDOW_CLOSED', 'ROUND_NOT_OPEN_YET', { round, at: opensAt }, `Round ${round} opens at ${opensAt}.`)
    : refuseFor('WINDOW_CLOSED', 'ROUND_CLOSED', { round, at: closesAt }, `Round ${round} closed at ${closesAt}.`);
}

/** After the final round she can give up a seat with no window, since none need follow. */
export function unlessOpenToLeave(counselling: Counselling): OwnRefusal | undefined {
  return isPastFinal(counselling) && !currentRound(counselling)?.cutOff ? undefined : unlessOpen(counselling);
}

/** From a cut-off to its publication the market stands still, so that the result fits it. */
export function unlessChangeable(counselling: Counselling): OwnRefusal | undefined {
  const round = currentRound(counselling);
  if (!round || round.cutOff === null) return undefined;
  return refuseFor(
    'INVALID_STATE',
    'ROUND_AWAITS_RESULT',
    { round: round.number },
    `Round ${round.number} has closed and is not yet published. Publish or reopen it first.`,
  );
}

export function unlessAhead(closesAt: Instant, now: Instant): Refusal | undefined {
  return closesAt > now ? undefined : refuse('BAD_USER_INPUT', `closesAt ${closesAt} has passed: it is now ${now}.`);
}
