import type { Principal } from '@avantan/access';
import type { Counselling } from '@avantan/counselling';
import { raise } from '@avantan/http';
import { didYouMean, quote } from '@avantan/market';

export function institutesOf({ seats }: Counselling): string[] {
  return [...new Set(seats.programmes.map(({ institute }) => institute))];
}

/** The institute that a request is about: an officer's own, or the one that an operator names. Undefined for all. */
export function instituteFor(
  principal: Principal,
  named: string | null | undefined,
  counselling: Counselling,
): string | undefined {
  const own = principal.role === 'institute' ? principal.institute : undefined;
  if (own !== undefined && (named ?? own) !== own)
    raise({ code: 'FORBIDDEN', message: 'This token is for another institute.' });
  const [institute, known] = [own ?? named ?? undefined, institutesOf(counselling)];
  if (institute === undefined || known.includes(institute)) return institute;
  const message = `The seat matrix has no institute ${quote(institute)}.${didYouMean(institute, known)}`;
  return raise({ code: 'BAD_USER_INPUT', message });
}
