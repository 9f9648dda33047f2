import { type Market, seatOf } from '@avantan/market';
import { contractList, isSameRow, type PlainMarket, poolsOf } from '@avantan/oracle';
import type { SeatGiven } from '../seating';
import { verify } from '../verify';

export type Alteration = (right: readonly SeatGiven[], market: PlainMarket) => SeatGiven[][];

export const CATEGORIES = ['OPEN', 'OBC', 'SC'];

const seatsIn = (market: PlainMarket) =>
  poolsOf(market).flatMap(({ programme, pool }) => CATEGORIES.map((category) => ({ programme, pool, category })));

/** Each gives every result that is one such step from the right one. */
export const ALTERATIONS: Record<string, Alteration> = {
  'two seats swapped': (right) =>
    right.flatMap((one, at) =>
      right.flatMap((other, to) =>
        to <= at || isSameRow(one, other)
          ? []
          : [right.with(at, { ...other, applicant: one.applicant }).with(to, { ...one, applicant: other.applicant })],
      ),
    ),
  'a seat dropped': (right) => right.map((_, at) => right.toSpliced(at, 1)),
  'a category changed': (right) =>
    right.flatMap((given, at) =>
      CATEGORIES.filter((category) => category !== given.category).map((category) =>
        right.with(at, { ...given, category }),
      ),
    ),
  'a mark flipped': (right) => right.map((given, at) => right.with(at, { ...given, dereserved: !given.dereserved })),
  'a seat added': (right, market) =>
    market.applicants.flatMap(({ id }) => seatsIn(market).map((seat) => [{ applicant: id, ...seat }, ...right])),
  'a seat given to someone who asked for it': (right, market) =>
    market.applicants.flatMap((applicant) =>
      contractList(applicant, market)
        .filter((wish) => !right.some((given) => given.applicant === applicant.id && isSameRow(given, wish)))
        .map((wish) => [
          ...right.filter((given) => given.applicant !== applicant.id),
          { applicant: applicant.id, ...seatOf(wish) },
        ]),
    ),
};

/** A few results for each alteration that has any. `picks` says which. */
export function sampleOf(
  alterations: Record<string, Alteration>,
  picks: readonly number[],
  ...from: Parameters<Alteration>
): { alteration: string; sample: SeatGiven[][] }[] {
  return Object.entries(alterations).flatMap(([alteration, alter]) => {
    const all = alter(...from);
    return all.length > 0 ? [{ alteration, sample: [...new Set(picks.map((pick) => all[pick % all.length]!))] }] : [];
  });
}

export function namesSomeoneMisplaced(
  market: Market,
  right: readonly SeatGiven[],
  wrong: readonly SeatGiven[],
): boolean {
  const seatAndMarks = (row: SeatGiven) => [seatOf(row), !!row.dereserved, row.fromPool ?? '', row.fromCategory ?? ''];
  const rowsOf = (id: string | null, result: readonly SeatGiven[]) =>
    JSON.stringify(result.filter(({ applicant }) => applicant === id).map(seatAndMarks));
  const named = verify(market, wrong).flatMap(({ applicant, holder }) => [applicant, holder]);
  return named.some((id) => rowsOf(id, right) !== rowsOf(id, wrong));
}
