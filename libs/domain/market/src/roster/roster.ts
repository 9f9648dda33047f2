import { OPEN } from '../category';
import { isWithin, typeKey } from '../horizontal-type';
import { InputError, quote } from '../problems';
import type { SeatRow } from '../seat-row';
import { CARRY } from './carry';
import { DOWN } from './down';
import type { PoolTotal } from './rounder';
import { ALL, shareOf } from './share';

export type { PoolTotal };

/** The first is the default. */
export const ROUNDINGS = ['carry', 'down'] as const;

/** Percentages by name, to at most four decimal places. A type's includes those of the types inside it. */
export interface Shares {
  readonly vertical: Readonly<Record<string, number>>;
  readonly horizontal: Readonly<Record<string, number>>;
  readonly rounding?: (typeof ROUNDINGS)[number];
}

/**
 * Splits each pool's seats among the categories, each category's among the outermost types, and each type's among those
 * inside it. No count is under its exact share rounded down.
 *
 * With `carry`, neither is any category's or type's total, in the whole file or in the pools of one name. With `down`,
 * each category and type has just its share of each pool, rounded down, and `OPEN` has the rest.
 */
export function roster(totals: readonly PoolTotal[], { vertical, horizontal, rounding }: Shares): SeatRow[] {
  const rounder = rounding === 'down' ? DOWN : CARRY;
  const categories = [OPEN, ...Object.keys(vertical)];
  const reserved = Object.values(vertical).map(shareOf);
  const rows = rounder
    .categories(totals, [restOf(100, reserved, 'vertical shares'), ...reserved])
    .flatMap((counts, pool) => counts.map((seats, at) => ({ ...totals[pool]!, category: categories[at]!, seats })));

  /** Gives each type's count in each row, out of the seats of the type `outer` that they lie in, or else of the row. */
  const reserve = (types: readonly string[], rooms: readonly number[], outer?: string): [string, number[]][] => {
    const inside = (type: string): string[] =>
      types.filter((other) => other !== type && isWithin(typeKey(other), typeKey(type)));
    const inner = new Set(types.flatMap(inside));
    const outermost = types.filter((type) => !inner.has(type));
    if (outermost.length === 0) return [];
    const shares = outermost.map((type) => shareOf(horizontal[type]!));
    if (outer === undefined) restOf(100, shares, 'horizontal shares');
    else restOf(horizontal[outer]!, shares, `types inside ${quote(outer)}`);

    const table = rounder.types(rows, shares, outer === undefined ? ALL : shareOf(horizontal[outer]!), rooms);
    return outermost.flatMap((type, at) => {
      const counts = table.map((row) => row[at]!);
      return [[type, counts], ...reserve(inside(type), counts, type)];
    });
  };
  const reserves = reserve(
    Object.keys(horizontal),
    rows.map(({ seats }) => seats),
  );
  return rows.map((row, at) => ({
    ...row,
    reserves: Object.fromEntries(reserves.map(([type, counts]) => [type, counts[at]!])),
  }));
}

/** What `shares` leave of a percentage. Throws an `InputError` if they are more. */
function restOf(percent: number, shares: readonly number[], which: string): number {
  const rest = shares.reduce((left, share) => left - share, shareOf(percent));
  if (rest < 0) throw new InputError([`The ${which} add up to more than ${percent}%.`]);
  return rest;
}
