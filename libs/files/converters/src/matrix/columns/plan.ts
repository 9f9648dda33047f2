import { OPEN, quote } from '@avantan/market';
import type { Phrase } from '../labels/lexicon';
import { categoryLevel, type Level, openByAnotherName, puzzlesAt, termsAt, withoutOpen } from '../labels/levels';
import { headerLevels } from './number-columns';
import { refusePuzzles } from '../labels/puzzles';
import { refuseTwins, type SeatColumn, withCategories, withoutStrays, withTotal } from './seat-columns';
import type { Sheet } from '../sheet/sheet';
import type { Survey } from './survey';
import { has, term, type Terms } from '../labels/terms';

/** What each number of a matrix is, by its column and by the labels in its row. */
export interface Plan {
  readonly columns: readonly SeatColumn[];
  readonly labels: readonly { readonly index: number; readonly terms: ReadonlyMap<string, Terms> }[];
  /** The categories are in this one of `labels`, or else in the header. */
  readonly categoryColumn: number | undefined;
  /** Columns of numbers that are left out, by the map or for their names. */
  readonly unread: readonly SeatColumn[];
  readonly doubts: readonly string[];
}

export function planOf({ header, parts, terms }: Sheet, survey: Survey): Plan {
  const { numbers, labels } = survey;
  const isUnread = ({ terms }: { readonly terms: Terms }): boolean => has(terms, 'ignored', 'other');
  const read = numbers.filter(({ phrases }) => !phrases.some(isUnread));
  const rows = headerLevels(read, parts[0]?.length ?? 0);
  const levels: (Level & { readonly index?: number })[] = [...rows, ...labels];
  const chosen = categoryLevel(levels);
  const categoryColumn = labels.find((level) => level === chosen)?.index;
  const isCategory = (level: Level): boolean =>
    level === chosen || (level === rows.at(-1) && categoryColumn === undefined);
  refusePuzzles(
    header,
    levels.map((level) => ({
      column: level.index,
      isCategory: isCategory(level),
      puzzles: puzzlesAt(level, isCategory(level)),
    })),
  );

  const doubts = [...survey.doubts];
  const open = openByAnotherName(levels.filter(isCategory));
  if (open)
    doubts.push(
      `${quote(open)} is taken as ${OPEN}. If it is a category of its own, say so: ${header.mapRule(open, `category:${open}`)}.`,
    );
  const termsOf = (phrase: Phrase, level: Level): Terms => {
    const isAcross = !isCategory(level) && (categoryColumn !== undefined || !rows.includes(level));
    return termsAt(
      isAcross ? withoutOpen(phrase) : phrase.rest === open ? { ...phrase, rest: OPEN } : phrase,
      isCategory(level),
    );
  };

  const all = numbers.map(({ index, phrases, isEmpty }) => ({
    index,
    terms: [
      ...phrases.flatMap((phrase) => termsOf(phrase, rows.at(phrase.depth ?? -1)!)),
      ...(isEmpty ? [term('empty')] : []),
    ],
  }));
  const found = withTotal(header, withoutStrays(all.filter((column) => !isUnread(column))));
  if (found.length === 0) {
    const offers = header.offers(
      'seats',
      all.map(({ index }) => index),
    );
    header.refuse(`no column holds seats. ${header.describe()} Say which does: ${offers}.`);
  }
  const columns =
    categoryColumn === undefined && !has(terms, 'category') ? withCategories(header, found, doubts) : found;
  refuseTwins(header, columns);
  return {
    columns,
    labels: labels.map((level) => ({
      index: level.index,
      terms: new Map([...level.labels].map(([label, phrase]) => [label, termsOf(phrase, level)])),
    })),
    categoryColumn,
    unread: all.filter(({ index }) => !columns.some((column) => column.index === index)),
    doubts,
  };
}
