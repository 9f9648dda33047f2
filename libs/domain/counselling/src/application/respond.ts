import type { CommandNamed } from '../commands';
import { type Counselling, isOver } from '../counselling/counselling';
import { unlessOpen } from '../counselling/window';
import { type Decision, record, refuse } from '../decision';
import type { Application } from './application';
import type { ApplicationEvent } from './events';
import { unlessAtVersion, unlessStillIn } from './standing';

export function respondToAllotment(
  application: Application,
  { response, expectedVersion }: CommandNamed<'respondToAllotment'>,
  counselling: Counselling,
): Decision<ApplicationEvent> {
  return (
    unlessOpen(counselling) ??
    unlessAtVersion(application, expectedVersion) ??
    unlessStillIn(application) ??
    (application.seat?.extra ? refuse('INVALID_STATE', 'A granted seat is kept with no response.') : undefined) ??
    (application.seat
      ? record({ type: 'ResponseGiven', response })
      : refuse('INVALID_STATE', 'There is no seat to respond to.'))
  );
}

export function withdraw(
  application: Application,
  { confirm, expectedVersion }: CommandNamed<'withdraw'>,
  counselling: Counselling,
): Decision<ApplicationEvent> {
  return (
    (isOver(counselling) ? undefined : unlessOpen(counselling)) ??
    unlessAtVersion(application, expectedVersion) ??
    (confirm
      ? undefined
      : refuse('BAD_USER_INPUT', 'Withdrawing gives up any seat and all later rounds. Set confirm to true.')) ??
    unlessStillIn(application) ??
    record({ type: 'Withdrew', lost: application.seat })
  );
}
