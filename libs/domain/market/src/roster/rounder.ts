import type { SeatRow } from '../seat-row';

export type PoolTotal = Omit<SeatRow, 'category' | 'reserves'>;
export type CategoryRow = Omit<SeatRow, 'reserves'>;

/** A way to make whole seats of shares. Each function gives, for each pool or row, a count for each share. */
export interface Rounder {
  /** The first share is that of `OPEN`, and together they make the whole. */
  categories(pools: readonly PoolTotal[], shares: readonly number[]): number[][];
  /** For types that lie side by side within the share `outer`, of which each row has `rooms` seats. */
  types(rows: readonly CategoryRow[], shares: readonly number[], outer: number, rooms: readonly number[]): number[][];
}
