import type { Counting } from '@avantan/market';
import fc from 'fast-check';
import type { Rival } from './merit';
import { seatsNeeded } from './nested-types';
import type { Quota } from './plain-market';

/** Few types in any one case, so that applicants compete for the same reserves. */
const TYPE_FAMILIES = [
  ['PwD'],
  ['PwD', 'PwD/blind'],
  ['PwD', 'women', 'veteran'],
  ['PwD', 'PwD/blind', 'women'],
  ['PwD', 'PwD/blind', 'PwD/blind/total', 'PwD/deaf'],
  ['PwD', 'PwD/blind', 'women', 'women/widow', 'veteran'],
];

export interface Conventions {
  readonly counting: Counting;
  readonly types: readonly string[];
}

export const COUNTINGS: readonly Counting[] = ['one-to-all', 'one-to-one'];

export function conventions(countings = COUNTINGS): fc.Arbitrary<Conventions> {
  return fc.record({ counting: evenly(...countings), types: evenly(...TYPE_FAMILIES) });
}

/** fast-check leans toward the ends of a range, which here would mean markets that nobody contests. */
export function evenly<const T>(...values: T[]): fc.Arbitrary<T> {
  return fc.noBias(fc.constantFrom(...values));
}

export function listOf<T>(item: fc.Arbitrary<T>, minLength: number, maxLength: number): fc.Arbitrary<T[]> {
  return fc.noBias(fc.array(item, { minLength, maxLength, size: 'max' }));
}

export function shuffled<T>(items: readonly T[]): fc.Arbitrary<T[]> {
  return fc.noBias(fc.shuffledSubarray([...items], { minLength: items.length }));
}

/** No row ever reserves `PwD/other` or `athlete`, so neither can make an overlap. */
export function claims({ counting, types }: Conventions): fc.Arbitrary<string[]> {
  if (counting === 'one-to-one') return listOf(evenly(...types), 0, 3).map((claimed) => [...new Set(claimed)]);
  return evenly<string[]>([], [], ['PwD/other'], ['athlete', 'PwD'], ...types.map((type) => [type]));
}

/** `reserveSizes` is what each type draws its reserve from. Reserves that would not fit are left out. */
export function quota({ types }: Conventions, seats: number[], reserveSizes: number[]): fc.Arbitrary<Quota> {
  const sizes = listOf(evenly(...reserveSizes), types.length, types.length);
  return fc.tuple(evenly(...seats), shuffled(types), sizes).map(([seats, order, sizes]) => ({
    seats,
    reserves: order.reduce((reserves, type, index) => {
      const more = { ...reserves, [type]: sizes[index]! };
      return seatsNeeded(more) <= seats ? more : reserves;
    }, {}),
  }));
}

/** Gives the items the ranks from 1, in no particular order. */
export function ranked<T>(items: fc.Arbitrary<T[]>): fc.Arbitrary<(T & { rank: number })[]> {
  return items.chain((list) => shuffled(list.map((item, index) => ({ ...item, rank: index + 1 }))));
}

export interface CategoryCase extends Quota {
  readonly rivals: readonly Rival[];
}

export function categoryCase(counting: Counting, { guarantees }: { guarantees: boolean }): fc.Arbitrary<CategoryCase> {
  const guaranteed = evenly(false, false, false, guarantees);
  return conventions([counting]).chain((rules) =>
    fc
      .tuple(
        quota(rules, [0, 1, 2, 3, 3, 4, 4, 5], [0, 1, 1, 1, 2, 3]),
        ranked(listOf(fc.record({ horizontal: claims(rules), guaranteed }), 3, 9)),
      )
      .map(([row, rivals]) => {
        const withoutRoom = rivals.filter((rival) => rival.guaranteed).slice(row.seats);
        return { ...row, rivals: rivals.filter((rival) => !withoutRoom.includes(rival)) };
      }),
  );
}
