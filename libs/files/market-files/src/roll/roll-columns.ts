import { MOST_RANK_COLUMNS, OPEN, quote, rankColumn, requiredTags, type SeatMatrix } from '@avantan/market';
import { ABSENT, type Header, type NamedColumn, overLimit, type Row, type UsualNames, wordsOf } from '@avantan/tables';
import { RANK } from '../glossary';

const OWN_NAME = /^rank\s*(?::(.*))?$/is;

/**
 * Each column of ranks, with its merit list as the suffix. A usual name such as `AIR` or `Rank (Main)` counts only for a
 * list that is `needed` and has no column under its own name, since a roll can have ranks that allocation does not use.
 */
export function rankColumns(header: Header, needed: readonly string[], isVerbatim = false): NamedColumn[] {
  const columns = header
    .matching(OWN_NAME, (list) => list.toLowerCase())
    .map(({ index, suffix }) => ({ index, suffix: suffix.toLowerCase() }));
  if (columns.length > MOST_RANK_COLUMNS && !isVerbatim)
    header.refuse(`the file is ${overLimit(MOST_RANK_COLUMNS, 'rank column')}. Put the ranks in a ranks.csv.`);
  for (const list of needed.length + columns.length === 0 ? [''] : needed) {
    if (columns.some(({ suffix }) => suffix === list)) continue;
    const index = header.optional(rankColumn(list), usualNamesOf(list));
    if (index !== ABSENT && !columns.some((column) => column.index === index)) columns.push({ index, suffix: list });
  }
  return columns;
}

export function firstRankColumn(header: Header, needed: readonly string[]): number {
  const own = header.cells.findIndex((cell) => OWN_NAME.test(cell));
  return own !== ABSENT ? own : header.first('rank', ['', ...needed.slice(0, MOST_RANK_COLUMNS)].flatMap(usualNamesOf));
}

function usualNamesOf(list: string): UsualNames {
  const words = wordsOf(list);
  return list === '' ? RANK : [new RegExp(`^(?:(?:rank|air|crl) ${words}|(?:jee )?${words} (?:rank|air|crl))$`)];
}

/** A warning for each ignored column that seems meant to count: one such as `PwD` or `Gender` would cost people their seats. */
export function unusedColumns(header: Header, seats: SeatMatrix | undefined): string[] {
  const types = header.first('horizontal') === ABSENT ? [...(seats?.index.namedTypes.keys() ?? [])] : [];
  const required = header.first('tags') === ABSENT ? requiredTags(seats) : [];
  const tags = new Set(required.map((tag) => squeezed(tag.split(':')[0]!)));
  if (tags.has('female')) tags.add('gender').add('sex');
  if (tags.has('state')) tags.add('homestate').add('domicile');
  const reserved = new Set(types.map(squeezed));
  if (reserved.has('pwd')) reserved.add('pwbd').add('disability');

  const misplaced = header.ignored().flatMap((index) => {
    const name = squeezed(header.words[index]!);
    if (reserved.has(name))
      return [`${header.ignores(index)} Put her types in a column "horizontal", as in PwD/blind.`];
    return tags.has(name)
      ? [`${header.ignores(index)} Put what the pools require in a column "tags", as in female;state:GOA.`]
      : [];
  });
  return [...header.nearMisses(['applicant', 'rank', 'rank:', 'category', 'horizontal', 'tags']), ...misplaced];
}

/** A reserved category or a type is among the first few applicants of any roll that has a column for it. */
const WATCHED_ROWS = 1000;

/**
 * No list of usual names is complete, and a roll whose categories go unread seats nobody under them. So where one of
 * these columns is missing, this warns of another that holds what it would.
 */
export function watchIgnoredColumns(
  header: Header,
  columns: Record<'category' | 'horizontal' | 'tags', number>,
  seats: SeatMatrix | undefined,
  warnings: string[],
): (row: Row) => void {
  const meant = new Map<string, string>();
  const add = (name: keyof typeof columns, values: Iterable<string> = []): void => {
    if (columns[name] === ABSENT) for (const value of values) meant.set(value.toLowerCase(), name);
  };
  add('tags', requiredTags(seats));
  add('horizontal', seats?.index.namedTypes.values());
  add(
    'category',
    seats?.categories.filter((name) => name !== OPEN),
  );

  const isUnwarned = (index: number): boolean => !warnings.some((warning) => warning.startsWith(header.ignores(index)));
  const watched = new Set(meant.size > 0 ? header.ignored() : []);
  let rows = 0;
  return (row) => {
    if (++rows > WATCHED_ROWS) return;
    for (const index of watched) {
      const name = meant.get(row.text(index).toLowerCase());
      if (!name) continue;
      watched.delete(index);
      if (isUnwarned(index))
        warnings.push(
          `${header.ignores(index)} It holds ${quote(row.text(index))}: to use it, name it ${quote(name)}.`,
        );
    }
  };
}

function squeezed(name: string): string {
  return wordsOf(name).replaceAll(' ', '');
}
