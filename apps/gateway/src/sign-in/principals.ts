import type { Principal } from '@avantan/access';
import { isStorable } from '@avantan/counselling';
import { type EventStore, readHistory } from '@avantan/event-store';
import type { Identity } from './identity-provider';
import type { OidcSettings } from './oidc-settings';
import { SignInRefusal } from './sign-in-refusal';

type Role = 'applicant' | 'institute' | 'operator';

export function claimsFor(role: Role, { applicantClaim, roleClaim, instituteClaim }: OidcSettings): string[] {
  return { applicant: [applicantClaim], institute: [roleClaim, instituteClaim], operator: [roleClaim] }[role];
}

/** Who she is to us, from the values of `claimsFor` her role. Throws a `SignInRefusal` if they do not give her that role. */
export async function principalOf(
  role: Role,
  { subject, values: [first, second] }: Identity,
  settings: OidcSettings,
  counselling: string,
  store: EventStore,
): Promise<Principal> {
  const { applicantClaim, instituteClaim, roleClaim } = settings;
  if (role === 'operator') {
    expectRole(first, roleClaim, settings.operatorRole, 'AVANTAN_OIDC_OPERATOR_ROLE');
    return { role, subject };
  }
  const { version, seats } = await store.counselling(counselling);
  if (role === 'institute') {
    expectRole(first, roleClaim, settings.instituteRole, 'AVANTAN_OIDC_INSTITUTE_ROLE');
    const institute = idIn(second, instituteClaim);
    if (seats.programmes.some((one) => one.institute === institute)) return { role, subject, counselling, institute };
    throw new SignInRefusal('NO_INSTITUTE', `The claim "${instituteClaim}" names no institute of the seat matrix.`);
  }
  const applicant = idIn(first, applicantClaim);
  const { events } = await readHistory(store.db, counselling, applicant, version);
  if (events.length > 0) return { role, subject: applicant, counselling, applicant };
  throw new SignInRefusal('UNKNOWN', `The claim "${applicantClaim}" names nobody on the roll.`);
}

function expectRole(value: unknown, claim: string, role: string | undefined, variable: string): void {
  if (!role) throw new SignInRefusal('UNKNOWN', `${variable} is not set.`);
  if (![value].flat().includes(role))
    throw new SignInRefusal('UNKNOWN', `The claim "${claim}" lacks the role in ${variable}.`);
}

function idIn(value: unknown, claim: string): string {
  const id = typeof value === 'string' || typeof value === 'number' ? String(value) : '';
  if (id && isStorable(id)) return id;
  throw new SignInRefusal('UNKNOWN', `The claim "${claim}" is not one id, as text or a number.`);
}
