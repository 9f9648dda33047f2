import { type Command, type Refusal, refuse } from '@avantan/counselling';
import type { Principal, Role } from './principal';

const OPERATORS = ['operator'] as const;
const OWN = ['applicant', 'operator'] as const;
const SERVICES = ['service', 'operator'] as const;

/** Who may do each thing that is not public. */
const PERMISSIONS = {
  createCounselling: OPERATORS,
  changePolicy: OPERATORS,
  scheduleRound: OPERATORS,
  rescheduleRound: OPERATORS,
  cancelRound: OPERATORS,
  closeRound: OPERATORS,
  publishRound: OPERATORS,
  reopenRound: OPERATORS,
  retryRound: OPERATORS,
  annulRound: OPERATORS,
  rejectClaim: OPERATORS,
  restoreClaim: OPERATORS,
  cancelSeat: OPERATORS,
  reinstate: OPERATORS,
  grantSeat: OPERATORS,
  discloseCategory: OWN,
  submitChoices: OWN,
  respondToAllotment: OWN,
  withdraw: OWN,

  importFiles: OPERATORS,
  exportRound: OPERATORS,
  readUnpublished: OPERATORS,
  readOperatorActs: OPERATORS,
  readApplication: OWN,
  readAllotments: SERVICES,
} as const satisfies Record<Command['name'], unknown> & Record<string, readonly Role[]>;

export type Action = keyof typeof PERMISSIONS;

export interface Target {
  readonly counselling: string;
  readonly applicant?: string | null;
}

export const NOT_SIGNED_IN = refuse(
  'UNAUTHENTICATED',
  'This needs a token, and none came, or it has expired or is not ours. Send it as "Authorization: Bearer <token>".',
);

export function unlessPermitted(principal: Principal | undefined, action: Action, target: Target): Refusal | undefined {
  if (!principal) return NOT_SIGNED_IN;
  const roles: readonly Role[] = PERMISSIONS[action];
  if (!roles.includes(principal.role)) return refuse('FORBIDDEN', `This is for ${roles.join('s and ')}s only.`);
  if (principal.counselling !== undefined && principal.counselling !== target.counselling) {
    return refuse('FORBIDDEN', 'This token is for another counselling.');
  }
  if (principal.role === 'applicant' && (target.applicant ?? principal.applicant) !== principal.applicant) {
    return refuse('FORBIDDEN', 'This token is for another applicant.');
  }
  return undefined;
}
