import { type Holder, isInherited, seatOf, type SeatStatus } from '../allotment';
import type { SeatMatrix } from '../seat-matrix';
import type { Seat, SeatRow } from '../seat-row';

/** The rows of which a round left a seat vacant or lent. */
export function spareRowsIn(statuses: readonly SeatStatus[]): Seat[] {
  return statuses.filter(({ vacant, lent }) => vacant + lent > 0).map(seatOf);
}

/** The same, for a round of which only the holders are known. */
export function spareRowsBeside(holders: readonly Holder[], seats: SeatMatrix): Seat[] {
  const filled = new Map<SeatRow | undefined, number>();
  for (const holder of holders) {
    const row = seats.row(holder);
    if (!isInherited(holder)) filled.set(row, (filled.get(row) ?? 0) + 1);
  }
  return seats.rows.filter((row) => row.seats > (filled.get(row) ?? 0)).map(seatOf);
}
