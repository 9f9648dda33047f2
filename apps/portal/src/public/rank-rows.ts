import type { SeatStatusFragment } from '../api/generated';

export interface RankFilter {
  /** Empty for all. */
  readonly category: string;
  /** Empty for those who have no reserved type. */
  readonly type: string;
}

export interface RankRow {
  readonly programme: string;
  readonly pool: string;
  readonly category: string;
  readonly seats: number;
  readonly filled: number;
  /** Its seats that were taken under another row. This and `inherited` are not counted by type. */
  readonly lent: number | null;
  readonly inherited: number | null;
  readonly opening: number | null;
  readonly closing: number | null;
}

/** The rows that have seats of the kind asked for. No opening rank is published by type. */
export function rankRows(statuses: readonly SeatStatusFragment[], { category, type }: RankFilter): RankRow[] {
  return statuses.flatMap((status) => {
    const counts = type ? status.reserves.find((reserve) => reserve.type === type) : status;
    if (!counts || (category && status.category !== category)) return [];
    if (counts.seats === 0 && (type || (status.lastRank === null && !status.ranksHidden))) return [];
    const { seats, filled, closingRank: closing } = counts;
    const { programme, pool, openingRank: opening, lent, inherited } = status;
    const ofWholeRow = type ? { opening: null, lent: null, inherited: null } : { opening, lent, inherited };
    return { programme, pool, category: status.category, seats, filled, closing, ...ofWholeRow };
  });
}
