import type { Counting, Reserves } from '@avantan/market';
import { type Claimant, hasType, slotsOf } from './nested-types';

export function reservesMet(chosen: readonly Claimant[], reserves: Reserves, counting: Counting): number {
  if (counting === 'one-to-one') return largestMatching(chosen, slotsOf(reserves));
  return Object.entries(reserves)
    .map(([type, reserve]) => Math.min(reserve, chosen.filter((claimant) => hasType(claimant, type)).length))
    .reduce((sum, met) => sum + met, 0);
}

/** Tries every assignment. The engine follows augmenting paths, so the oracle must not. */
function largestMatching([first, ...rest]: readonly Claimant[], slots: readonly string[]): number {
  if (!first || slots.length === 0) return 0;
  const withFirst = [...new Set(slots)]
    .filter((type) => hasType(first, type))
    .map((type) => 1 + largestMatching(rest, slots.toSpliced(slots.indexOf(type), 1)));
  return Math.max(largestMatching(rest, slots), ...withFirst);
}
