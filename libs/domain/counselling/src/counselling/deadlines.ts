import { type Counselling, currentRound, lastPublishedRound } from './counselling';
import type { RoundEvent } from './events';
import { evolveCounselling } from './evolve';
import { type Instant, later, type Round } from './round';

/**
 * The next thing that happens with no command, and when. The event depends on the schedule alone, never on when a
 * timer fires, so a late timer changes nobody's window.
 */
export function nextDeadline(counselling: Counselling): { at: Instant; event: RoundEvent } | undefined {
  const round = currentRound(counselling);
  if (round?.state === 'OPEN') {
    return { at: round.closesAt, event: { type: 'RoundClosed', round: round.number, at: round.closesAt } };
  }
  if (round?.state !== 'SCHEDULED') return undefined;
  const window = windowOf(round, lastPublishedRound(counselling)?.publishedAt ?? round.timesSetAt);
  return { at: window.opensAt, event: { type: 'RoundOpened', round: round.number, ...window } };
}

function windowOf(round: Round, readyAt: Instant): { opensAt: Instant; closesAt: Instant } {
  const plannedAt = later(round.opensAt, round.timesSetAt);
  const delay = Math.max(0, Date.parse(readyAt) - Date.parse(plannedAt));
  return {
    opensAt: later(readyAt, round.opensAsSoonAsItCan ? round.timesSetAt : plannedAt),
    closesAt: new Date(Date.parse(round.closesAt) + delay).toISOString(),
  };
}

/** The counselling as it stands at `now`, whether or not its timers have fired. */
export function asAt(counselling: Counselling, now: Instant): Counselling {
  const deadline = nextDeadline(counselling);
  return deadline && deadline.at <= now ? asAt(evolveCounselling(counselling, deadline.event), now) : counselling;
}
