import { quote, rankColumn } from '@avantan/market';
import { CLAIM_KINDS } from '@avantan/market-files';
import { ABSENT, type Cell, meansNone, type Rows, statementsText } from '@avantan/tables';
import type { Marksheet } from './read-marksheet';

interface Column {
  readonly name: string;
  cellOf(index: number): Cell;
}

/** The column that the new ranks take the place of, if there is one. Ranks that are there already are never lost. */
export function emptyRankColumn({ header, rows }: Marksheet, name: string): number {
  const column = header.cells.findIndex((cell) => {
    const match = /^rank\s*(?::(.*))?$/is.exec(cell);
    return match !== null && rankColumn((match[1] ?? '').trim().toLowerCase()) === name;
  });
  if (column !== ABSENT && rows.some((cells) => !meansNone(cells[column] ?? '')))
    header.refuse(
      `column ${quote(header.nameOf(column))} has ranks already. Name the new merit list with --list, ` +
        `or keep the old ranks under another name: ${header.mapFor(column, 'rank:earlier')}.`,
    );
  return column;
}

/** Gives the roll in `order`. The map is applied, so that it reads without one as the marksheet does with it. */
export function* rollRows(
  sheet: Marksheet,
  name: string,
  replaced: number,
  order: readonly number[],
  ranks: readonly number[],
): Rows {
  const { header, id, rows } = sheet;
  const isUsed = (column: number): boolean => header.cells[column] !== '' || rows.some((cells) => cells[column]);
  const kept = [...header.cells.keys()].filter((column) => column !== id && column !== replaced && isUsed(column));
  const isSetAside = (column: number): boolean => header.cells[column] === '' && header.isMapped(column);
  const isExplained = (column: number): boolean => Boolean(header.mapped?.statementsOf(column).length);
  const columns = [
    ...kept.filter((column) => !isSetAside(column)).map((column) => unexplained(sheet, column)),
    ...claimColumns(sheet),
    ...kept.filter((column) => isSetAside(column) || isExplained(column)).map((column) => asGiven(sheet, column)),
  ];

  yield ['applicant', name, ...columns.map((column) => column.name)];
  for (const [at, index] of order.entries())
    yield [rows[index]![id]!, ranks[at] ?? null, ...columns.map((column) => column.cellOf(index))];
}

/** A column without the cells that the map turns into claims, which would be read a second time. */
function unexplained({ header, rows, said, category, criteria }: Marksheet, column: number): Column {
  const isScore = criteria.some(({ terms }) => terms.some((term) => term.column === column));
  return {
    name: header.cells[column]!,
    cellOf(index) {
      const own = said[index]!.filter((statement) => statement.column === column);
      if (own.length > 0) return (column === category && own.find(({ kind }) => kind === 'category')?.name) || '';
      const text = rows[index]![column] ?? '';
      // As a number, a score can be sorted in a workbook, and one below zero needs no guard against formulas.
      return isScore && String(Number(text)) === text ? Number(text) : text;
    },
  };
}

/** One such as `type:women` for each claim that the map's values make, but for those that the category's column holds. */
function claimColumns({ header, said, category }: Marksheet): Column[] {
  const names = [...header.cells.keys()].flatMap((column) =>
    (header.mapped?.statementsOf(column) ?? [])
      .filter(({ kind }) => CLAIM_KINDS.includes(kind) && !(kind === 'category' && column === category))
      .map((claim) => statementsText([claim])),
  );
  return [...new Set(names)].map((name) => ({
    name,
    cellOf: (index) => (said[index]!.some((claim) => statementsText([claim]) === name) ? 'yes' : 'no'),
  }));
}

/** Under a name that no reader takes. */
function asGiven({ header, rows }: Marksheet, column: number): Column {
  return { name: `as given: ${header.nameOf(column)}`, cellOf: (index) => rows[index]![column] ?? '' };
}
