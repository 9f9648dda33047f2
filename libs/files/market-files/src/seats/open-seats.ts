import { isSameCategory, NATIONAL_CATEGORIES, OPEN, quote } from '@avantan/market';
import { type Findings, type Header, wholeNumberIn } from '@avantan/tables';
import { KnownClaims } from '../claims/known-claims';
import { isOpenByAnotherName } from '../national-category';
import type { SeatLine } from './seat-line';

const MOST_NAMED = 5;

/** A file with no column of categories has only `OPEN` seats, unless something in it could say otherwise. */
export function judgeNoCategory(header: Header, { warnings }: Findings): void {
  const known = new KnownClaims(NATIONAL_CATEGORIES);
  const filled = header.ignored().filter((column) => header.samples.of(column).length > 0);
  const isCategory = (text: string): boolean => known.compound(text) !== undefined;
  const hasCounts = (column: number): boolean => header.samples.of(column).some((text) => wholeNumberIn(text) >= 0);
  const counts = filled.filter(
    (column) => hasCounts(column) && !/^$|\b(?:no|code|id|year|fees?)$/.test(header.words[column]!),
  );
  const named = (columns: number[]): string =>
    columns
      .slice(0, MOST_NAMED)
      .map((column) => quote(header.nameOf(column)))
      .join(', ');
  const ifOpen = `If all seats are open to everyone: ${header.mapRule('every category', OPEN)}.`;

  const byColumn = counts.filter(
    (column) => /^category ?:/i.test(header.cells[column]!) || header.words[column]!.split(' ').some(isCategory),
  );
  const byRow = filled.filter(
    (column) =>
      header.samples.of(column).some(isCategory) || /categ|communit|caste|quota|reserv/.test(header.words[column]!),
  );
  const suspects = byColumn.length > 0 || counts.length < MOST_NAMED ? byColumn : counts;
  if (suspects.length > 0)
    header.refuse(
      `there is no column "category", and ${named(suspects)} may be seats of categories. For a matrix, use avantan convert matrix, ` +
        `or name one, as in ${header.mapFor(suspects[0]!, `category:${header.nameOf(suspects[0]!)}`)}. ${ifOpen}`,
    );
  if (byRow.length > 0)
    header.refuse(
      `there is no column "category". If one is the category, say so: ${header.offers('category', byRow)}. ${ifOpen}`,
    );
  warnings.push(
    `${header.place}: there is no column "category", so all seats are OPEN${counts.length > 0 ? `, whatever is under ${named(counts)}` : ''}. To reserve some, use avantan roster.`,
  );
}

/** Seats under `GE` would be only for those of no reserved category, whereas everyone competes for `OPEN`. */
export function findOpenSeats(
  lines: readonly SeatLine[],
  header: Header,
  isStated: (category: string) => boolean,
  { warnings }: Findings,
): readonly SeatLine[] {
  const names = [...new Set(lines.map(({ row }) => row.category))];
  if (names.some((name) => isSameCategory(name, OPEN))) return lines;
  const [open, rival] = names.filter((name) => isOpenByAnotherName(name) && !isStated(name));
  const column = header.firsts('category')[0]!;
  if (open === undefined || rival !== undefined) {
    const own = names.find(
      (name) => name !== '' && !isStated(name) && !NATIONAL_CATEGORIES.some((other) => isSameCategory(name, other)),
    );
    if (own !== undefined)
      warnings.push(
        `${header.place}: no seats are OPEN. If a category is open to everyone, say so, as in ${header.mapFor(column, OPEN, own)}.`,
      );
    return lines;
  }
  const { place } = lines.find(({ row }) => row.category === open)!;
  warnings.push(
    `${place}: ${quote(open)} is taken as OPEN. If it is a category of its own: ${header.mapFor(column, `category:${open}`, open)}.`,
  );
  return lines.map((line) => (line.row.category === open ? { ...line, row: { ...line.row, category: OPEN } } : line));
}
