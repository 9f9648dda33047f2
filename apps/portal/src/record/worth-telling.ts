import type { MissFragment } from '../api/generated';

/** A row that was never hers is worth a line only under a choice that she missed, and where she had no other. */
export function worthTelling(misses: readonly MissFragment[], won: number | null | undefined): MissFragment[] {
  const wasHers = ({ reason }: MissFragment): boolean => reason !== 'NOT_ELIGIBLE';
  const contested = new Set([won, ...misses.filter(wasHers).map(({ choice }) => choice)]);
  return misses.filter((miss) => wasHers(miss) || !contested.has(miss.choice));
}
