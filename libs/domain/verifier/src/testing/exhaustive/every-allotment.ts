import { type Allotment, type Provenance, type Seat, seatOf } from '@avantan/market';
import { isSameRow, type PlainMarket, tuplesOf } from '@avantan/oracle';
import type { SeatGiven } from '../../seating';

/** Which seatings are also tried with every marking. */
export type Marked = 'the right seating' | 'every seating';

/** Each applicant in any row or in none, whether or not she can have it and whether or not it has room. */
export function everyAllotment(market: PlainMarket, right: readonly Allotment[], marked: Marked): SeatGiven[][] {
  const seatings = tuplesOf(
    market.applicants.map(({ id }) => [[], ...market.seats.map((row) => [{ applicant: id, ...seatOf(row) }])]),
  ).map((places) => places.flat());
  return seatings.flatMap((seating) =>
    marked === 'every seating' || isRight(seating, right)
      ? tuplesOf(seating.map((given) => marksOf(given, market).map((mark) => ({ ...given, ...mark }))))
      : [seating],
  );
}

/** It has the seats of the right result, and no mark that says otherwise. Both are in the order of the roll. */
export function isRight(allotment: readonly SeatGiven[], right: readonly Allotment[]): boolean {
  return (
    allotment.length === right.length &&
    allotment.every((given, at) => {
      const { applicant, dereserved, fromCategory = '' } = right[at]!;
      const isMarkRight =
        (given.dereserved ?? dereserved) === dereserved && (given.fromCategory ?? fromCategory) === fromCategory;
      return given.applicant === applicant && isSameRow(given, right[at]!) && isMarkRight;
    })
  );
}

/** None, the row's own seat, or a seat inherited from any other row of the programme. */
function marksOf(seat: Seat, { seats }: PlainMarket): Provenance[] {
  const sources = seats.filter((row) => row.programme === seat.programme && !isSameRow(row, seat));
  return [
    {},
    { dereserved: false, fromPool: '', fromCategory: '' },
    ...sources.map(({ pool, category }) => ({ dereserved: true, fromPool: pool, fromCategory: category })),
  ];
}
