import type { ProgrammeSeatsFragment } from '../api/generated';
import { capitalised, meritListName } from '../language/names';
import { w as terms } from '../language/terms.words';
import { poolNames } from './pool-names';
import { w } from './public.words';

type Pools = ProgrammeSeatsFragment['pools'];
type Row = Pools[number]['categories'][number] & { readonly name: string };

export interface SeatGroups {
  /** Rows that are for the same people, under what says so. It is empty for a programme's only group. */
  readonly groups: readonly (readonly [heading: string, rows: readonly Row[]])[];
  readonly categories: readonly string[];
  readonly notes: readonly string[];
}

/** A programme's seats as its table shows them, with no group or category that has none. */
export function seatGroups(pools: Pools): SeatGroups {
  const all = pools.flatMap(({ name: pool, categories }) => categories.map((row) => ({ ...row, pool })));
  const names = poolNames(all);
  const named = all.map((row, at) => ({ ...row, name: names[at]! }));
  const rows = named.filter(({ seats }) => seats > 0);
  const lists = [...new Set(rows.map(({ meritList }) => meritList))];

  const groups = new Map<string, Row[]>();
  for (const row of rows) {
    const list = lists.length > 1 && meritListName(row.meritList);
    const who = row.name || (names.some(Boolean) && capitalised(terms.noCondition));
    const heading = [who, list && !row.name.includes(list) && list].filter(Boolean).join(', ');
    groups.set(heading, [...(groups.get(heading) ?? []), row]);
  }
  const categories = [...new Set(all.map(({ category }) => category))];
  return {
    groups: [...groups],
    categories: categories.filter((name) => rows.some(({ category }) => category === name)),
    notes: [...(lists.length === 1 && lists[0] ? [w.rankedBy(meritListName(lists[0]))] : []), ...orderOfTries(named)],
  };
}

function orderOfTries(all: readonly Row[]): string[] {
  const rows = all
    .filter(({ tryOrder }) => tryOrder !== null)
    // Among equals OPEN comes first, and then the pools go in their own order.
    .sort((one, other) => one.tryOrder! - other.tryOrder! || +(other.category === 'OPEN') - +(one.category === 'OPEN'));
  const inTurn = rows.map(({ category, name }) => [category, name].filter(Boolean).join(' · '));
  return rows.length > 1 ? [w.triedInOrder(inTurn.join('; '))] : [];
}
