export const OPEN = 'OPEN';
export const OBC = 'OBC';

/** In the order in which they choose (§3.1). Every market has these; a seat file can add others. */
export const NATIONAL_CATEGORIES: readonly string[] = [OPEN, 'SC', 'ST', OBC, 'EWS'];

const ALIASES = new Map([
  ['OBC-NCL', OBC],
  ['GEN-EWS', 'EWS'],
  ['GEN', OPEN],
  ['GENERAL', OPEN],
  ['UR', OPEN],
  ['OC', OPEN],
]);

/** Two names mean one category when their keys are equal. A national category's key is its name. */
export function categoryKey(name: string): string {
  const upper = name.trim().toUpperCase();
  return ALIASES.get(upper) ?? upper;
}

/** Null, for an applicant who discloses none, is the same as `OPEN`. */
export function isSameCategory(one: string | null, other: string | null): boolean {
  return one === other || categoryKey(one ?? OPEN) === categoryKey(other ?? OPEN);
}
