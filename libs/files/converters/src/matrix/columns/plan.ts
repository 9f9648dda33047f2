import { categoryLevel, type Level, puzzlesAt, termsAt, withoutOpen } from '../labels/levels';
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
  const isUnread = (terms: Terms): boolean => has(terms, 'ignored', 'other');
  const read = numbers.filter(({ phrases }) => !phrases.some(({ terms }) => isUnread(terms)));
  const rows = headerLevels(read, parts[0]?.length ?? 0);
  const chosen = categoryLevel([...rows, ...labels]);
  const categoryColumn = labels.find((level) => level === chosen)?.index;
  const isCategory = (level: Level): boolean =>
    level === chosen || (level === rows.at(-1) && categoryColumn === undefined);
  refusePuzzles(header, [
    ...rows.map((level) => ({ isCategory: isCategory(level), puzzles: puzzlesAt(level, isCategory(level)) })),
    ...labels.map((level) => ({
      column: level.index,
      isCategory: isCategory(level),
      puzzles: puzzlesAt(level, isCategory(level)),
    })),
  ]);

  const all = numbers.map(({ index, phrases, isEmpty }) => ({
    index,
    terms: [
      ...phrases.flatMap((phrase) =>
        termsAt(categoryColumn === undefined ? phrase : withoutOpen(phrase), isCategory(rows.at(phrase.depth ?? -1)!)),
      ),
      ...(isEmpty ? [term('empty')] : []),
    ],
  }));
  const found = withTotal(header, withoutStrays(all.filter(({ terms }) => !isUnread(terms))));
  if (found.length === 0)
    header.refuse(
      `no column holds seats. ${header.describe()} Say which does: ${header.offers(
        'seats',
        numbers.map(({ index }) => index),
      )}.`,
    );
  const doubts = [...survey.doubts];
  const columns =
    categoryColumn === undefined && !has(terms, 'category') ? withCategories(header, found, doubts) : found;
  refuseTwins(header, columns);
  return {
    columns,
    labels: labels.map((level) => ({
      index: level.index,
      terms: new Map(
        [...level.labels].map(([label, phrase]) => [
          label,
          isCategory(level) ? termsAt(phrase, true) : termsAt(withoutOpen(phrase), false),
        ]),
      ),
    })),
    categoryColumn,
    unread: all.filter(({ index }) => !columns.some((column) => column.index === index)),
    doubts,
  };
}
