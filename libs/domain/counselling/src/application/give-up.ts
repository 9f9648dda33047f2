import { categoryOf, isSameCategory, programmeOf } from '@avantan/market';
import type { Author } from '../author';
import type { CommandNamed } from '../commands';
import type { Counselling } from '../counselling/counselling';
import { rulesOfLastWindow } from '../counselling/round-rules';
import { unlessOpenToLeave } from '../counselling/window';
import { type OwnDecision, recordOwn, type OwnRefusal, refuseFor } from '../decision';
import type { Application } from './application';
import type { ApplicationEvent, Declined } from './events';
import type { HeldSeat } from './held-seat';
import { unlessAtVersion, unlessStillIn } from './standing';

type GivingUp = Pick<CommandNamed<'withdraw' | 'declineSeat'>, 'confirm' | 'expectedVersion'>;

export function withdraw(
  application: Application,
  command: GivingUp,
  counselling: Counselling,
  author: Author,
): OwnDecision<ApplicationEvent> {
  return (
    unlessMeant(application, command, counselling, 'Withdrawing gives up any seat and all later rounds.') ??
    unlessFreeToGo(counselling, author) ??
    recordOwn({ type: 'Withdrew', lost: application.seat })
  );
}

export function declineSeat(
  application: Application,
  command: GivingUp,
  counselling: Counselling,
  author: Author,
): OwnDecision<ApplicationEvent> {
  const { seat } = application;
  const isAllowed = author.role === 'operator' || counselling.policy.rulebook?.rules.declining;
  return (
    unlessMeant(application, command, counselling, 'Declining gives up the seat and every choice below it.') ??
    (isAllowed
      ? undefined
      : refuseFor(
          'INVALID_STATE',
          'DECLINING_NOT_ALLOWED',
          {},
          'In this counselling, only an operator can decline a seat.',
        )) ??
    unlessFreeToGo(counselling, author) ??
    (seat?.extra
      ? refuseFor(
          'INVALID_STATE',
          'GRANT_NOT_DECLINABLE',
          {},
          'A granted seat cannot be declined. An operator can revoke it.',
        )
      : undefined) ??
    (seat
      ? recordOwn({ type: 'SeatDeclined', ...declined(application, seat) })
      : refuseFor('INVALID_STATE', 'NO_SEAT_HELD', {}, 'There is no seat to decline.'))
  );
}

/** It goes by her list as it is now, which may have changed since the round. */
export function declined({ choices }: Application, lost: HeldSeat): Declined {
  const place = [...choices].findIndex(
    (choice) =>
      programmeOf(choice) === lost.programme && isSameCategory(categoryOf(choice) ?? lost.category, lost.category),
  );
  return { lost, above: place < 0 ? choices.length : place };
}

function unlessMeant(
  application: Application,
  { confirm, expectedVersion }: GivingUp,
  counselling: Counselling,
  cost: string,
): OwnRefusal | undefined {
  return (
    unlessOpenToLeave(counselling) ??
    unlessAtVersion(application, expectedVersion) ??
    (confirm ? undefined : refuseFor('BAD_USER_INPUT', 'CONFIRMATION_NEEDED', {}, `${cost} Set confirm to true.`)) ??
    unlessStillIn(application)
  );
}

function unlessFreeToGo(counselling: Counselling, { role }: Author): OwnRefusal | undefined {
  if (role === 'operator' || rulesOfLastWindow(counselling).withdrawal) return undefined;
  return refuseFor(
    'INVALID_STATE',
    'LEAVING_NOT_ALLOWED',
    {},
    'At this stage, only an operator can withdraw an application or decline a seat.',
  );
}
