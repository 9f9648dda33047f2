import { balance, type Count, type Sum } from './balance';
import type { CategoryRow, Rounder } from './rounder';
import { rounded, sumsBy } from './share';
import { inTurns } from './turns';

const wholeFile = (): string => '';
const poolName = ({ pool }: { pool: string }): string => `pool ${pool}`;
const categoryName = ({ category }: CategoryRow): string => `category ${category}`;
const bothNames = ({ pool, category }: CategoryRow): string => JSON.stringify([pool, category]);

/**
 * Carries fractions from pool to pool, so that a share too small for any one gets its turn. Turns alone can leave a total
 * short, so seats are then moved until each total is its exact share too, rounded down or up.
 */
export const CARRY: Rounder = {
  categories(pools, shares) {
    const split = inTurns(shares);
    const table = pools.map((pool) => countsOf(split(pool.seats, [poolName(pool), wholeFile()]), shares, pool.seats));
    balance(
      table.flat(),
      table.map((counts, at) => ({ counts, least: pools[at]!.seats, most: pools[at]!.seats })),
      shares.flatMap((share, at) =>
        [wholeFile, poolName].flatMap((keyOf) => sumsBy(pools, keyOf, columnOf(table, at), share)),
      ),
    );
    return seatsIn(table);
  },

  types(rows, shares, outer, rooms) {
    const split = inTurns([shares.reduce((left, share) => left - share, outer), ...shares]);
    const table = rows.map((row, at) =>
      countsOf(split(rooms[at]!, [bothNames(row), categoryName(row)]).slice(1), shares, row.seats),
    );
    const across = table.map((counts, at) => ({ counts, least: 0, most: rooms[at]! }));
    const down = shares.flatMap((share, at) => totalsOf(rows, columnOf(table, at), share));
    if (!balance(table.flat(), across, down)) {
      // The outer type's seats can lie in rows where an inner one has its share already. Reaching the total comes first.
      for (const bounds of [...table.flat(), ...down]) Object.assign(bounds, { most: Infinity });
      balance(table.flat(), across, down);
    }
    shares.forEach((share, at) => evenOutCategories(rows, table, at, share, rooms));
    return seatsIn(table);
  },
};

function totalsOf(rows: readonly CategoryRow[], counts: readonly Count[], share: number): Sum[] {
  return [wholeFile, poolName, bothNames].flatMap((keyOf) => sumsBy(rows, keyOf, counts, share));
}

/** Categories cut across pool names, and no table need suit both for all types at once. So each type uses the room left. */
function evenOutCategories(
  rows: readonly CategoryRow[],
  table: readonly Count[][],
  type: number,
  share: number,
  rooms: readonly number[],
): void {
  const column = table.map((counts, at) => {
    const { seats } = counts[type]!;
    const { least, most } = rounded(share, rows[at]!.seats);
    const spare = counts.reduce((left, count) => left - count.seats, rooms[at]!);
    return (counts[type] = { seats, least, most: Math.min(most, seats + spare) });
  });
  balance(column, totalsOf(rows, column, share), sumsBy(rows, categoryName, column, share));
}

function countsOf(split: readonly number[], shares: readonly number[], outOf: number): Count[] {
  return split.map((seats, at) => ({ seats, ...rounded(shares[at]!, outOf) }));
}

function columnOf(table: readonly Count[][], at: number): Count[] {
  return table.map((counts) => counts[at]!);
}

function seatsIn(table: readonly Count[][]): number[][] {
  return table.map((counts) => counts.map(({ seats }) => seats));
}
