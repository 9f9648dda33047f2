import {
  categoryKey,
  type Market,
  meets,
  OPEN,
  parseRequirement,
  parseTypes,
  type Requirement,
  tagKey,
  typeKey,
  typesGivenBy,
} from '@avantan/market';

/** A sign that a sound result was made from files that were read wrongly. */
export interface Doubt {
  readonly kind: 'NOBODY_SEATED' | 'CATEGORY_UNCLAIMED' | 'TYPE_UNCLAIMED' | 'REQUIREMENT_UNMET';
  /** The category, the type or the requirement, as the seat matrix writes it. */
  readonly name: string;
  /** How many it concerns. */
  readonly seats: number;
}

/** Whether a round seats nobody, and each reserve that has no claimant in it. It needs no lists. */
export function doubtsAbout({ seats, applicants }: Pick<Market, 'seats' | 'applicants'>, seated: number): Doubt[] {
  const categories = new Set(applicants.map(({ category }) => categoryKey(category ?? OPEN)));
  const types = distinct(applicants.map(({ horizontal }) => horizontal)).map(typesGivenBy);
  const tags = distinct(applicants.map((one) => one.tags)).map((some) => new Set(some.map(tagKey)));
  const isMet = (requirement: Requirement, had: ReadonlySet<string>[]): boolean =>
    had.some((one) => meets(requirement, one));

  const rows = seats.rows.filter((row) => row.seats > 0);
  const kept = (
    kind: Doubt['kind'],
    parts: (readonly [string, number])[],
    isClaimed: (name: string) => boolean,
  ): Doubt[] => {
    const totals = new Map<string, number>();
    for (const [name, count] of parts) if (name && count > 0) totals.set(name, (totals.get(name) ?? 0) + count);
    return [...totals].flatMap(([name, count]) => (isClaimed(name) ? [] : [{ kind, name, seats: count }]));
  };
  const all = rows.reduce((sum, row) => sum + row.seats, 0);
  return [
    ...(seated === 0 ? [{ kind: 'NOBODY_SEATED', name: '', seats: all } as const] : []),
    ...kept(
      'CATEGORY_UNCLAIMED',
      rows.map((row) => [row.category, row.seats]),
      (name) => name === OPEN || categories.has(categoryKey(name)),
    ),
    ...kept(
      'TYPE_UNCLAIMED',
      rows.flatMap((row) => Object.entries(row.reserves)),
      (name) => types.some((some) => some.has(typeKey(name))),
    ),
    ...kept(
      'TYPE_UNCLAIMED',
      rows.map((row) => [row.onlyFor ?? '', row.seats]),
      (name) => isMet(parseTypes(name), types),
    ),
    ...kept(
      'REQUIREMENT_UNMET',
      rows.map((row) => [row.requires, row.seats]),
      (name) => isMet(parseRequirement(name), tags),
    ),
  ];
}

function distinct(lists: readonly (readonly string[])[]): (readonly string[])[] {
  return [...new Map(lists.map((list) => [list.join('\0'), list])).values()];
}
