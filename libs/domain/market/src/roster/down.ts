import type { CategoryRow, Rounder } from './rounder';
import { ALL, rounded } from './share';

/** Each pool stands alone, as a cadre does in a government roster: no category or type has more than its share of it. */
export const DOWN: Rounder = {
  categories(pools, [, ...shares]) {
    return pools.map(({ seats }) => {
      const reserved = shares.map((share) => rounded(share, seats).least);
      return [seats - sumOf(reserved), ...reserved];
    });
  },

  /** A type's share is of the whole pool. What its categories' own shares leave of that goes to the one owed most. */
  types(rows, shares, _, rooms) {
    const table = rows.map(({ seats }) => shares.map((share) => rounded(share, seats).least));
    const hasRoom = (row: number): boolean => sumOf(table[row]!) < rooms[row]!;
    const pools = rowsByPool(rows);
    shares.forEach((share, type) => {
      const debts: number[] = [];
      for (const pool of pools) {
        const lacks = (at: number): number => share * rows[pool[at]!]!.seats - ALL * table[pool[at]!]![type]!;
        const owed = (at: number): number => (debts[at] ?? 0) + lacks(at);
        const due = rounded(share, sumOf(pool.map((row) => rows[row]!.seats))).least;
        for (let given = sumOf(pool.map((row) => table[row]![type]!)); given < due; given++) {
          const [next] = [...pool.keys()]
            .filter((at) => hasRoom(pool[at]!))
            .sort((one, other) => Number(lacks(other) > 0) - Number(lacks(one) > 0) || owed(other) - owed(one));
          table[pool[next!]!]![type]!++;
        }
        for (const at of pool.keys()) debts[at] = owed(at);
      }
    });
    return table;
  },
};

/** Every pool has the same categories, in the same order. */
function rowsByPool(rows: readonly CategoryRow[]): number[][] {
  const pools: number[][] = [];
  rows.forEach(({ category }, at) => (category === rows[0]!.category ? pools.push([at]) : pools.at(-1)!.push(at)));
  return pools;
}

function sumOf(counts: readonly number[]): number {
  return counts.reduce((sum, count) => sum + count, 0);
}
