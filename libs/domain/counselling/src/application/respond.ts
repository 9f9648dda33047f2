import type { CommandNamed } from '../commands';
import type { Counselling } from '../counselling/counselling';
import { rulesInForce } from '../counselling/round-rules';
import { unlessOpen } from '../counselling/window';
import { sitOutWarnings } from '../cut-off/sitting-out';
import { type OwnDecision, recordOwn, refuseFor } from '../decision';
import type { Application } from './application';
import type { ApplicationEvent } from './events';
import { unlessAtVersion, unlessStillIn } from './standing';

const FROZEN = 'This seat came by one of the first choices, so it is frozen. The response cannot change.';

export function respondToAllotment(
  application: Application,
  { response, expectedVersion }: Pick<CommandNamed<'respondToAllotment'>, 'response' | 'expectedVersion'>,
  counselling: Counselling,
): OwnDecision<ApplicationEvent> {
  const { seat } = application;
  const responses = seat?.frozen ? ['FREEZE'] : rulesInForce(counselling).responses;
  const isAllowed = responses.includes(response);
  return (
    unlessOpen(counselling) ??
    (seat?.frozen && !isAllowed ? refuseFor('LOCKED', 'SEAT_FROZEN', {}, FROZEN) : undefined) ??
    unlessAtVersion(application, expectedVersion) ??
    (isAllowed
      ? undefined
      : refuseFor(
          'BAD_USER_INPUT',
          'RESPONSE_NOT_ALLOWED',
          { responses },
          `In this round the response must be ${responses.join(' or ')}.`,
        )) ??
    unlessStillIn(application) ??
    (seat?.extra
      ? refuseFor('INVALID_STATE', 'GRANT_NEEDS_NO_RESPONSE', {}, 'A granted seat is kept with no response.')
      : undefined) ??
    (seat
      ? recordOwn({ type: 'ResponseGiven', response }, sitOutWarnings(application, counselling))
      : refuseFor('INVALID_STATE', 'NO_SEAT_HELD', {}, 'There is no seat to respond to.'))
  );
}
