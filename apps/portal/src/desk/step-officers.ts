import type { StepOfficer } from '../api/generated';
import type { Session } from '../session/sessions';

export function isOfficerFor(session: Session | undefined, { by }: { readonly by: StepOfficer }): boolean {
  return session?.role === 'operator' || (session?.role === 'institute' && by === 'INSTITUTE');
}
