import { categoryKey, OPEN, quote } from '@avantan/market';
import { nationalCategoryMeant, withReserve } from '@avantan/market-files';
import type { ConvertedRow } from '../conversion';
import type { Names } from '../columns/name-columns';
import { has, namesOf, type Terms, TYPE_KINDS } from '../labels/terms';

/** Which seats a number counts. What a total leaves empty, it sums over. */
export interface Share {
  readonly pool: string;
  readonly requires: string;
  readonly meritList: string;
  readonly category: string;
  readonly type: string;
  /** One of `TYPE_KINDS`, or empty for seats under no reserve. */
  readonly kind: string;
  readonly isTotal: boolean;
  readonly isStated: boolean;
}

/** One number of a matrix. */
export interface Count {
  readonly share: Share;
  readonly seats: number;
  readonly line: number;
  readonly column: number;
  /** For a total in a column of totals: the share that the column alone gives, which can be for the whole programme. */
  readonly columnShare?: Share;
}

export interface Programme extends Names {
  readonly counts: Count[];
}

/** A share, or why these terms give none. */
export function shareOf(terms: Terms): Share | string {
  const named = [...new Set(namesOf(terms, 'category').map((name) => nationalCategoryMeant(name) ?? name))];
  // Under "SC", a label "General" says only that the seats are not under a reserve.
  const categories = named.length > 1 ? named.filter((name) => name !== OPEN) : named;
  const types = namesOf(terms, ...TYPE_KINDS);
  if (categories.length > 1) return `are for two categories, ${categories.slice(0, 2).map(quote).join(' and ')}`;
  if (types.length > 1) return `are for two types at once, ${types.slice(0, 2).map(quote).join(' and ')}`;
  const tags = namesOf(terms, 'tag').sort();
  return {
    pool: (has(terms, 'pool') ? namesOf(terms, 'pool') : tags).join('-'),
    requires: tags.join(';'),
    meritList: namesOf(terms, 'list')[0]?.toLowerCase() ?? '',
    category: categories[0] ?? '',
    type: types[0] ?? '',
    kind: TYPE_KINDS.find((kind) => has(terms, kind)) ?? '',
    isTotal: has(terms, 'total'),
    isStated: has(terms, 'stated'),
  };
}

export function keyOf({ pool, category, type }: Pick<Share, 'pool' | 'category' | 'type'>): string {
  return `${pool}\0${categoryKey(category)}\0${type.toLowerCase()}`;
}

/** The types whose seats are counted in their category's already, of those for which the map does not say. */
export type Within = ReadonlySet<string>;

export function isWithin({ kind, type }: Share, within: Within): boolean {
  return kind === 'reserve' || (kind === 'claim' && within.has(type));
}

/** A row for each pool and category. */
export function rowsOf({ counts, programme, institute, title, aliases }: Programme, within: Within): ConvertedRow[] {
  const rows = new Map<string, ConvertedRow>();
  const depthOf = ({ share }: Count): number => share.type.split('/').length;
  for (const { share, seats, line } of counts.toSorted((one, other) => depthOf(one) - depthOf(other))) {
    const { pool, requires, meritList, category, type } = share;
    const key = keyOf({ pool, category, type: '' });
    const row = rows.get(key) ?? {
      programme,
      institute,
      title,
      ...(aliases && { aliases }),
      pool,
      requires,
      meritList,
      category,
      seats: 0,
      reserves: {},
      line,
    };
    const grown =
      type === '' ? { ...row, seats: row.seats + seats } : withReserve(row, type, seats, !isWithin(share, within));
    rows.set(key, { ...row, seats: grown.seats, reserves: { ...row.reserves, ...grown.reserves } });
  }
  return [...rows.values()];
}
