import type { Application } from '../application/application';
import type { CounsellingCommand } from '../commands';
import type { Decision } from '../decision';
import { noSuchCounselling, noSuchRound } from '../not-found';
import type { RulebookReader } from './change-rulebook';
import { type Counselling, roundNumbered } from './counselling';
import type { CounsellingEvent } from './events';
import type { Instant } from './round';
import { closeRound, publishRound, reopenRound, retryRound } from './run-rounds';
import { cancelRound, rescheduleRound, scheduleRound } from './schedule-rounds';
import { changePolicy, createCounselling } from './set-policy';

/** `roll` can be empty unless `needsRoll`. */
export function decideOnCounselling(
  counselling: Counselling,
  command: CounsellingCommand,
  now: Instant,
  roll: readonly Application[],
  readRulebook: RulebookReader,
): Decision<CounsellingEvent> {
  if (command.name === 'createCounselling') return createCounselling(counselling, command, readRulebook);
  if (counselling.version === 0) return noSuchCounselling(counselling.id);
  if (command.name === 'changePolicy') return changePolicy(counselling, command, now, roll, readRulebook);
  if (command.name === 'scheduleRound') return scheduleRound(counselling, command, now);

  const round = roundNumbered(counselling, command.round);
  if (!round) return noSuchRound(command.round);
  switch (command.name) {
    case 'rescheduleRound':
      return rescheduleRound(counselling, round, command, now);
    case 'cancelRound':
      return cancelRound(counselling, round);
    case 'closeRound':
      return closeRound(round, now);
    case 'publishRound':
      return publishRound(round, now);
    case 'reopenRound':
      return reopenRound(round, command, now);
    case 'retryRound':
      return retryRound(round);
  }
}
