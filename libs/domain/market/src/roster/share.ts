import type { Bounds, Count, Sum } from './balance';

/** A share is a whole number of millionths, so that no sum is ever rounded. */
export const ALL = 1_000_000;

export function shareOf(percent: number): number {
  return Math.round((percent * ALL) / 100);
}

/** A share of some seats, rounded down and up. */
export function rounded(share: number, seats: number): Bounds {
  return { least: Math.floor((share * seats) / ALL), most: Math.ceil((share * seats) / ALL) };
}

/** For each group of rows with one key, the sum of their counts, which is to be `share` of the group's seats. */
export function sumsBy<Row extends { readonly seats: number }>(
  rows: readonly Row[],
  keyOf: (row: Row) => string,
  counts: readonly Count[],
  share: number,
): Sum[] {
  const groups = new Map<string, { counts: Count[]; seats: number }>();
  rows.forEach((row, at) => {
    const key = keyOf(row);
    const group = groups.get(key) ?? { counts: [], seats: 0 };
    groups.set(key, group);
    group.counts.push(counts[at]!);
    group.seats += row.seats;
  });
  return [...groups.values()].map((group) => ({ counts: group.counts, ...rounded(share, group.seats) }));
}
