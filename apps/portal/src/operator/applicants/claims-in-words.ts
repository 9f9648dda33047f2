import { typeName } from '../../language/names';

/** Whoever discloses no category competes in OPEN alone. */
export function claimsInWords(claims: { category: string | null; horizontal: readonly string[] }): string {
  return [claims.category ?? 'OPEN', ...claims.horizontal.map(typeName)].join(', ');
}
