import type { RoundKind } from '../../api/generated';

/** What can come straight after each kind. A schedule starts as if after a mock. */
const FOLLOWERS: Record<RoundKind, readonly RoundKind[]> = {
  MOCK: ['MOCK', 'REGULAR', 'FINAL'],
  REGULAR: ['REGULAR', 'FINAL'],
  FINAL: ['SPOT'],
  SPOT: ['SPOT'],
};

/** The kinds that the round of this number can have, among the others. It may be the next to be scheduled. */
export function possibleKinds(kinds: readonly RoundKind[], number: number): RoundKind[] {
  const [before = 'MOCK', after] = [kinds[number - 2], kinds[number]];
  return FOLLOWERS[before].filter((kind) => !after || FOLLOWERS[kind].includes(after));
}
