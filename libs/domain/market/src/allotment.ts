import { isSameCategory } from './category';
import type { Seat } from './seat-row';

export type Response = 'FLOAT' | 'SLIDE' | 'FREEZE';

/** Someone who comes to a round with a seat, which is guaranteed to her. */
export interface Holder extends Seat {
  readonly applicant: string;
  readonly response: Response;
}

/** A row of allotments.csv. */
export interface Allotment extends Seat {
  readonly applicant: string;
  /** Seated under `OPEN` in a seat that `OBC` lent. */
  readonly dereserved: boolean;
  /** That of her first choice that gives this contract; null for a held seat that none gives. */
  readonly preference: number | null;
}

export interface ReserveStatus {
  readonly type: string;
  readonly seats: number;
  readonly filled: number;
  readonly closingRank: number | null;
}

/** A row of seat-status.csv. */
export interface SeatStatus extends Seat {
  readonly seats: number;
  readonly filled: number;
  readonly lent: number;
  readonly vacant: number;
  readonly openingRank: number | null;
  readonly lastRank: number | null;
  readonly closingRank: number | null;
  readonly reserves: readonly ReserveStatus[];
}

export interface Allocation {
  /** Sorted by applicant id. */
  readonly allotments: readonly Allotment[];
  /** In the order of the seat rows. */
  readonly seatStatus: readonly SeatStatus[];
}

export function seatOf({ programme, pool, category }: Seat): Seat {
  return { programme, pool, category };
}

export function isSameSeat(one: Seat, other: Seat): boolean {
  return one.programme === other.programme && one.pool === other.pool && isSameCategory(one.category, other.category);
}
