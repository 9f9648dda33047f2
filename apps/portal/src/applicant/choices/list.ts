export interface Choice {
  readonly programme: string;
  /** Null: OPEN, then her own category. */
  readonly category: string | null;
}

export type List = readonly Choice[];

const OPEN = 'OPEN';

export function keyOf({ programme, category }: Choice): string {
  return `${category ?? ''}\n${programme}`;
}

/** One for each row. A list that came by import can name a choice twice. */
export function rowKeys(list: List): string[] {
  const seen = new Map<string, number>();
  return list.map(keyOf).map((key) => `${seen.set(key, (seen.get(key) ?? 0) + 1).get(key)}\n${key}`);
}

export function isSameList(one: List, other: List): boolean {
  return one.length === other.length && one.every((choice, index) => keyOf(choice) === keyOf(other[index]!));
}

/** A place past either end means that end. */
export function moved(list: List, from: number, to: number): List {
  return list.toSpliced(from, 1).toSpliced(Math.max(0, to), 0, list[from]!);
}

/** At the end, in the order given, leaving out what the list has already. */
export function added(list: List, choices: List): List {
  const keys = new Set(list.map(keyOf));
  return [...list, ...choices.filter((choice) => !keys.has(keyOf(choice)) && keys.add(keyOf(choice)))];
}

/** The same preferences, with each category spelt out. */
export function asPairs(list: List, own: string): List {
  return added(
    [],
    list.flatMap((choice) => (choice.category ? choice : [OPEN, own].map((category) => ({ ...choice, category })))),
  );
}

/** Each programme once, where it first appears. */
export function asProgrammes(list: List): List {
  return added(
    [],
    list.map(({ programme }) => ({ programme, category: null })),
  );
}

/** All her programmes under OPEN, and then all of them again under her category. */
export function openFirst(list: List, own: string): List {
  const programmes = asProgrammes(list);
  return [OPEN, own].flatMap((category) => programmes.map(({ programme }) => ({ programme, category })));
}
