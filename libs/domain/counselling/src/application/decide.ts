import type { ApplicationCommand } from '../commands';
import type { Counselling } from '../counselling/counselling';
import type { Decision } from '../decision';
import { noSuchApplicant, noSuchCounselling } from '../not-found';
import type { Application } from './application';
import { rejectClaim, restoreClaim } from './correct-claims';
import { cancelSeat, reinstate } from './correct-seat';
import { discloseCategory } from './disclose-category';
import type { ApplicationEvent } from './events';
import { grantSeat } from './grant-seat';
import { respondToAllotment, withdraw } from './respond';
import { submitChoices } from './submit-choices';

/** These commands must see who else holds a seat at the programme, and keep that still meanwhile. */
export function canReturnSeat({ name }: ApplicationCommand): boolean {
  return name === 'reinstate' || name === 'restoreClaim';
}

/**
 * `counselling` is as at this instant. Where the command `canReturnSeat`, `neighbours` includes everyone who holds a
 * seat at the programme of her lost one.
 */
export function decideOnApplication(
  application: Application,
  command: ApplicationCommand,
  counselling: Counselling,
  neighbours: readonly Application[],
): Decision<ApplicationEvent> {
  if (counselling.version === 0) return noSuchCounselling(counselling.id);
  if (application.version === 0) return noSuchApplicant(application.id);
  switch (command.name) {
    case 'discloseCategory':
      return discloseCategory(application, command, counselling);
    case 'submitChoices':
      return submitChoices(application, command, counselling);
    case 'respondToAllotment':
      return respondToAllotment(application, command, counselling);
    case 'withdraw':
      return withdraw(application, command, counselling);
    case 'rejectClaim':
      return rejectClaim(application, command, counselling);
    case 'restoreClaim':
      return restoreClaim(application, command, counselling, neighbours);
    case 'cancelSeat':
      return cancelSeat(application, command, counselling);
    case 'grantSeat':
      return grantSeat(application, command, counselling);
    case 'reinstate':
      return reinstate(application, command, counselling, neighbours);
  }
}
