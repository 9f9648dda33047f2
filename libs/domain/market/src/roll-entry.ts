import type { Applicant, Ranks } from './applicant';
import { categoryKey } from './category';
import { isWithin, typeKey } from './horizontal-type';
import { PackedRanks } from './packed-ranks';

/** The claims that a roll speaks of, where it has columns for only some. A name that ends in `*` is all that start so. */
export type Coverage = Readonly<Partial<Record<'category' | 'horizontal' | 'tags', readonly string[]>>>;

/** A row of a roll. What the roll has no column for is left out. A null rank takes her off that merit list. */
export interface RollEntry extends Partial<Omit<Applicant, 'id' | 'ranks'>> {
  readonly id: string;
  readonly ranks: Readonly<Record<string, number | null>>;
  /** Her other claims stay as they were. */
  readonly covers?: Coverage;
}

/** The applicant that this entry makes, alone or laid over what was known of her. */
export function applyRollEntry(entry: RollEntry, known?: Applicant): Applicant {
  if (known && entry.covers) return applyRollEntry(completed(entry, entry.covers, known), known);
  const packed = known ? undefined : PackedRanks.of(entry);
  if (packed) {
    const { id, category = null, horizontal = [], tags = [] } = entry;
    return packed.withoutNulls().attachTo({ id, category, horizontal, tags });
  }
  return {
    id: entry.id,
    ranks: withoutNulls(known ? { ...known.ranks, ...entry.ranks } : entry.ranks),
    category: entry.category === undefined ? (known?.category ?? null) : entry.category,
    horizontal: entry.horizontal ?? known?.horizontal ?? [],
    tags: entry.tags ?? known?.tags ?? [],
  };
}

function completed(entry: RollEntry, covers: Coverage, known: Applicant): RollEntry {
  const isDenied = covers.category?.some((name) => categoryKey(name) === categoryKey(known.category ?? ''));
  return {
    id: entry.id,
    ranks: entry.ranks,
    category: entry.category === undefined && isDenied ? null : entry.category,
    horizontal: covers.horizontal ? merged(known.horizontal, entry.horizontal, covers.horizontal) : entry.horizontal,
    tags: covers.tags ? merged(known.tags, entry.tags, covers.tags) : entry.tags,
  };
}

/** A yes to `PwD` leaves her `PwD/blind`; a no takes it. */
function merged(known: readonly string[], stated: readonly string[] = [], covered: readonly string[]): string[] {
  const has = (claims: readonly string[], name: string): boolean =>
    claims.some((claim) =>
      name.endsWith('*')
        ? typeKey(claim).startsWith(typeKey(name.slice(0, -1)))
        : isWithin(typeKey(claim), typeKey(name)),
    );
  const denied = covered.filter((name) => name.endsWith('*') || !has(stated, name));
  const kept = known.filter((claim) => stated.includes(claim) || !denied.some((name) => has([claim], name)));
  return [...kept, ...stated.filter((claim) => !has(kept, claim))];
}

function withoutNulls(ranks: RollEntry['ranks']): Ranks {
  for (const list in ranks) {
    if (ranks[list] !== null) continue;
    return Object.fromEntries(Object.entries(ranks).filter((place): place is [string, number] => place[1] !== null));
  }
  return ranks as Ranks;
}
