import { dateTime } from '../../language/format';
import type { Application } from '../application';
import { stepNames } from './step-names';
import { w } from './loss.words';

type Loss = NonNullable<Application['situation']['loss']>;

export function whyLost(loss: Loss): string {
  return w.on(causeOf(loss), dateTime(loss.at));
}

function causeOf({ reason, by, steps, claim }: Loss): string {
  switch (reason) {
    case 'WITHDRAWN':
      return by === 'applicant' ? w.withdrew : w.wasWithdrawn;
    case 'DECLINED':
      return by === 'applicant' ? w.declined : w.wasDeclined;
    case 'NO_RESPONSE':
      return w.noResponse;
    case 'STEP_MISSED':
      return w.stepMissed(stepNames(steps));
    case 'CLAIM_REJECTED':
      return claim ? w.claimRejected(claim) : w.claimsCorrected;
    case 'CANCELLED':
      return w.cancelled;
    case 'ANNULLED':
      return w.annulled;
  }
}
