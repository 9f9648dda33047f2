import type { SeatFragment } from '../api/generated';
import type { NameOfRow } from '../public/row-name';

export interface SourcedSeat extends SeatFragment {
  readonly dereserved?: boolean;
  readonly fromPool?: string | null;
  readonly fromCategory?: string | null;
}

/** The row that an inherited seat came from: its category alone, unless its pool is another. Null for a row's own seat. */
export function seatSource(seat: SourcedSeat, rowName: NameOfRow): string | null {
  const { programme, dereserved, fromCategory: category } = seat;
  // An event of a round with no rulebook names no source, since only OBC can lend in it.
  if (!category) return dereserved ? 'OBC' : null;
  const pool = seat.fromPool ?? seat.pool;
  return pool === seat.pool ? category : `“${rowName({ programme, pool, category })}”`;
}
