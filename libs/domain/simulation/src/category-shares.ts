import { NATIONAL_CATEGORIES, OBC, OPEN, type SeatMatrix } from '@avantan/market';
import { sumOf, type Weighted } from './random';
import { seatsInRows } from './seat-count';

/** Roughly the shares of those who sit India's engineering entrance. */
const NATIONAL_SHARES: Weighted<string> = [
  [OPEN, 0.39],
  [OBC, 0.36],
  ['EWS', 0.115],
  ['SC', 0.1],
  ['ST', 0.035],
];

/** A state's own categories follow their seats. The national ones that have seats divide the rest. */
export function categoryShares(seats: SeatMatrix): Weighted<string> {
  const all = Math.max(1, seatsInRows(seats.rows));
  const seatShare = (category: string): number =>
    seatsInRows(seats.rows.filter((row) => row.category === category)) / all;

  const own = seats.categories.slice(NATIONAL_CATEGORIES.length).map((name) => [name, seatShare(name)] as const);
  const national = NATIONAL_SHARES.filter(([name]) => name === OPEN || seatShare(name) > 0);
  const scale = (1 - sumOf(own)) / sumOf(national);
  return [...national.map(([name, share]) => [name, share * scale] as const), ...own];
}
