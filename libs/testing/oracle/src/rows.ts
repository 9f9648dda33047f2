import type { Seat, SeatRow } from '@avantan/market';
import { isSamePool, type PlainMarket, rowsOf } from './plain-market';

/** What a contract is for: a row, or its twin. */
export interface RowOrTwin extends Seat {
  readonly isTwin?: boolean;
}

/** By name alone, which a twin shares with its row. */
export function isSameRow(one: Seat, other: Seat): boolean {
  return isSamePool(one, other) && one.category === other.category;
}

export function isSameContract(one: RowOrTwin, other: RowOrTwin): boolean {
  return isSameRow(one, other) && !one.isTwin === !other.isTwin;
}

export function hasTwins({ rulebook }: PlainMarket): boolean {
  return rulebook?.inherited === 'last';
}

export function isListed(seat: Seat, market: PlainMarket): boolean {
  return market.seats.some((row) => isSameRow(row, seat));
}

/** A listed row, an unlisted one, or the twin of either. The pool must exist. */
export function rowAt(seat: RowOrTwin, market: PlainMarket): SeatRow {
  const rows = rowsOf(market, seat);
  const listed = rows.find(({ category }) => category === seat.category);
  const row = listed ?? { ...rows[0]!, category: seat.category, tryOrder: undefined };
  return listed && !seat.isTwin ? row : { ...row, seats: 0, reserves: {} };
}

export function instituteOf(seat: Seat, market: PlainMarket): string {
  return rowsOf(market, seat)[0]!.institute || seat.programme;
}
