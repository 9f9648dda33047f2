import type { Applicant } from './applicant';
import { isSameCategory, OBC, OPEN } from './category';
import { describePool } from './check-seats';
import { counted, quote, type Report } from './problems';
import type { Pool, SeatMatrix } from './seat-matrix';
import type { Seat } from './seat-row';

export interface Holding {
  readonly applicant: Applicant;
  readonly seat: Seat;
}

/**
 * Reports each holder who has no room. Where a category has too many holders, the later ones are reported.
 * With `transfer`, `OPEN` holders can overflow into OBC seats that nobody holds.
 */
export function checkRoom(holdings: readonly Holding[], seats: SeatMatrix, transfer: boolean, report: Report): void {
  const counts = new Map<Pool, Map<string, number>>();

  holdings.forEach(({ applicant, seat }, index) => {
    const noRoom = (why: string): void =>
      report(
        index,
        `no room for ${quote(applicant.id)} under ${quote(seat.category)} in ${describePool(seat)}: ${why}.`,
      );

    const pool = seats.pool(seat);
    const category = seats.category(seat.category);
    if (!pool) return noRoom('the seat matrix has no such pool');
    if (!category) return noRoom('the seat matrix has no such category');
    if (!seats.eligibility.of(applicant)[pool.index]) return noRoom('she is not eligible for it');
    if (category !== OPEN && !isSameCategory(category, applicant.category)) {
      return noRoom('she has not disclosed that category');
    }

    const held = counts.get(pool) ?? new Map<string, number>();
    const seatsOf = (name: string): number => seats.row({ ...seat, category: name })?.seats ?? 0;
    const free = (name: string): number => seatsOf(name) - (held.get(name) ?? 0);
    const shared = category === OPEN && transfer ? free(OBC) : category === OBC ? Math.min(0, free(OPEN)) : 0;
    if (free(category) + shared > 0) counts.set(pool, held.set(category, (held.get(category) ?? 0) + 1));
    else noRoom(`it has ${counted(seatsOf(category), 'seat')}, and other holders leave none free`);
  });
}
