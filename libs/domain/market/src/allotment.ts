import { isSameCategory } from './category';
import { quote } from './problems';
import type { Seat } from './seat-row';

export type Response = 'FLOAT' | 'SLIDE' | 'FREEZE';

/** Whether a seat was inherited from another row, and from which. */
export interface Provenance {
  readonly dereserved?: boolean;
  /** The source's pool and category. A result has them only under a rulebook, and only for an inherited seat. */
  readonly fromPool?: string;
  readonly fromCategory?: string;
}

/** Someone who comes to a round with a seat, which is guaranteed to her. */
export interface Holder extends Seat, Provenance {
  readonly applicant: string;
  readonly response: Response;
}

/** A row of allotments.csv. */
export interface Allotment extends Seat, Provenance {
  readonly applicant: string;
  /** The seat was inherited from another row. */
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
  /** Its own seats that were taken under it. */
  readonly filled: number;
  /** Its own seats that were taken under any other row. */
  readonly lent: number;
  readonly vacant: number;
  /** Other rows' seats that were taken under it. A result has this only under a rulebook. */
  readonly inherited?: number;
  /** That of its row, if it has one. */
  readonly onlyFor?: string;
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

export function isInherited({ dereserved, fromCategory }: Provenance): boolean {
  return dereserved === true || Boolean(fromCategory);
}

/** Has no keys unless the source is named. */
export function sourceOf({ fromPool = '', fromCategory }: Provenance): Omit<Provenance, 'dereserved'> {
  return fromCategory ? { fromPool, fromCategory } : {};
}

/** Names a source by what sets it apart from its heir: `ST`, or `ST in pool "women"`. */
export function describeSource(source: Omit<Seat, 'programme'>, heir: Omit<Seat, 'programme'>): string {
  if (source.pool === heir.pool) return source.category;
  return `${source.category} in ${source.pool ? `pool ${quote(source.pool)}` : 'the unnamed pool'}`;
}
