import { claimsOf } from './claims';

const WEEK = 7 * 24 * 60 * 60;

/** When a token ends, and whether that is near: within a week, and in the last fifth of its life. */
export function expiryOf(token: string, now: number): { readonly at: string; readonly isNear: boolean } | undefined {
  const { iat = 0, exp } = claimsOf(token);
  if (typeof exp !== 'number') return undefined;
  const end = new Date(exp * 1000);
  return end.getTime() > 0
    ? { at: end.toISOString(), isNear: exp - now / 1000 < Math.min(WEEK, (exp - iat) / 5) }
    : undefined;
}
