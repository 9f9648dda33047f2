import { isWithin, NATIONAL_CATEGORIES, OBC, OPEN, type SeatMatrix, slotsByKey } from '@avantan/market';
import type { Weighted } from './random';
import { seatsInRows } from './seat-count';

/** Roughly the shares of those who sit India's engineering entrance. */
const NATIONAL_SHARES: Weighted<string> = [
  [OPEN, 0.39],
  [OBC, 0.36],
  ['EWS', 0.115],
  ['SC', 0.1],
  ['ST', 0.035],
];

/** Disability reserves have far fewer claimants than their share of the seats suggests. */
const PWD_TAKE_UP = 0.25;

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

/** One claim at most, since a single path can never overlap with itself under one-to-all counting. */
export function horizontalShares(seats: SeatMatrix): Weighted<readonly string[]> {
  const all = seatsInRows(seats.rows);
  const slots = new Map<string, number>();
  for (const row of seats.rows) {
    for (const [type, count] of slotsByKey(row.reserves)) slots.set(type, (slots.get(type) ?? 0) + count);
  }
  const claims = [...slots].map(
    ([type, count]) => [[seats.types.get(type)!], (count / all) * (isWithin(type, 'pwd') ? PWD_TAKE_UP : 1)] as const,
  );
  return [[[], 1 - sumOf(claims)], ...claims];
}

function sumOf(shares: Weighted<unknown>): number {
  return shares.reduce((sum, [, share]) => sum + share, 0);
}
