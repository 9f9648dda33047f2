import { OPEN } from './category';
import { isWithin, typeKey } from './horizontal-type';
import { InputError, quote } from './problems';
import type { Reserves } from './reserves';
import type { SeatRow } from './seat-row';

/** Percentages by name, to at most four decimal places. A type's includes those of the types inside it. */
export interface Shares {
  readonly vertical: Readonly<Record<string, number>>;
  readonly horizontal: Readonly<Record<string, number>>;
}

export type PoolTotal = Omit<SeatRow, 'category' | 'reserves'>;

/** Shares are kept as whole numbers, so that no sum is ever rounded. */
const STEPS_IN_A_PERCENT = 10_000;

/**
 * Splits each pool's seats among the categories, each category's among the outermost types, and each type's among those
 * inside it.
 *
 * Every share is rounded down, and the seats left over go one each to the shares that are owed most, counting from the
 * first pool. So each count is its exact share rounded up or down, and a share too small for any one pool gets its turn.
 */
export function roster(totals: readonly PoolTotal[], { vertical, horizontal }: Shares): SeatRow[] {
  const categories = [OPEN, ...Object.keys(vertical)];
  const splitPool = apportioner(100, Object.values(vertical), 'The vertical shares add up to more than 100%.');
  const reservers = categories.map(() => reserver(horizontal, Object.keys(horizontal)));

  return totals.flatMap((pool) =>
    splitPool(pool.seats).map((seats, at) => ({
      ...pool,
      category: categories[at]!,
      seats,
      reserves: reservers[at]!(seats),
    })),
  );
}

/** Gives the reserves of `types` out of the seats of the type `outer` that they lie in, or else of a whole category. */
function reserver(shares: Shares['horizontal'], types: readonly string[], outer?: string): (seats: number) => Reserves {
  const inside = (type: string): string[] =>
    types.filter((other) => other !== type && isWithin(typeKey(other), typeKey(type)));
  const outermost = types.filter((type) => !types.some((other) => inside(other).includes(type)));
  const whole = outer === undefined ? 100 : shares[outer]!;
  const which = outer === undefined ? 'horizontal shares' : `types inside ${quote(outer)}`;
  const split = apportioner(
    whole,
    outermost.map((type) => shares[type]!),
    `The ${which} add up to more than ${whole}%.`,
  );
  const inner = outermost.map((type) => reserver(shares, inside(type), type));

  return (seats) => {
    const [, ...counts] = split(seats);
    return Object.fromEntries(
      outermost.flatMap((type, at) => [[type, counts[at]!], ...Object.entries(inner[at]!(counts[at]!))]),
    );
  };
}

/** The first count is for what `percents` leave of `outOf`. Between equal debts, the earlier share wins. */
function apportioner(outOf: number, percents: readonly number[], ifTooMuch: string): (seats: number) => number[] {
  const whole = Math.max(1, Math.round(outOf * STEPS_IN_A_PERCENT));
  const named = percents.map((percent) => Math.round(percent * STEPS_IN_A_PERCENT));
  const shares = [named.reduce((left, share) => left - share, whole), ...named];
  if (shares[0]! < 0) throw new InputError([ifTooMuch]);

  const owed = shares.map(() => 0);
  return (seats) => {
    const counts = shares.map((share) => Math.floor((share * seats) / whole));
    const fractions = shares.map((share) => (share * seats) % whole);
    fractions.forEach((fraction, at) => (owed[at]! += fraction));
    const leftOver = counts.reduce((left, count) => left - count, seats);
    const byDebt = [...shares.keys()]
      .filter((at) => fractions[at]! > 0)
      .sort((one, other) => owed[other]! - owed[one]!);
    for (const at of byDebt.slice(0, leftOver)) {
      counts[at]!++;
      owed[at]! -= whole;
    }
    return counts;
  };
}
