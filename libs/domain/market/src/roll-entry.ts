import type { Applicant, Ranks } from './applicant';

/** A row of a roll. What the roll has no column for is left out. A null rank takes her off that merit list. */
export interface RollEntry extends Partial<Omit<Applicant, 'id' | 'ranks'>> {
  readonly id: string;
  readonly ranks: Readonly<Record<string, number | null>>;
}

/** The applicant that this entry makes, alone or laid over what was known of her. */
export function applyRollEntry(entry: RollEntry, known?: Applicant): Applicant {
  return {
    id: entry.id,
    ranks: withoutNulls(known ? { ...known.ranks, ...entry.ranks } : entry.ranks),
    category: entry.category === undefined ? (known?.category ?? null) : entry.category,
    horizontal: entry.horizontal ?? known?.horizontal ?? [],
    tags: entry.tags ?? known?.tags ?? [],
  };
}

function withoutNulls(ranks: RollEntry['ranks']): Ranks {
  for (const list in ranks) {
    if (ranks[list] !== null) continue;
    return Object.fromEntries(Object.entries(ranks).filter((place): place is [string, number] => place[1] !== null));
  }
  return ranks as Ranks;
}
