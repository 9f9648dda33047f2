import { quote, rankColumn } from '@avantan/market';
import { ABSENT, type Cell, meansNone, type Rows } from '@avantan/tables';
import type { Marksheet } from './read-marksheet';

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

export function* rollRows(
  { header, id, rows, criteria }: Marksheet,
  name: string,
  replaced: number,
  order: readonly number[],
  ranks: readonly number[],
): Rows {
  const isUsed = (column: number): boolean => header.cells[column] !== '' || rows.some((cells) => cells[column]);
  const others = [...header.cells.keys()].filter((column) => column !== id && column !== replaced && isUsed(column));
  const scores = new Set(criteria.flatMap(({ terms }) => terms.map(({ column }) => column)));
  // As a number, a score can be sorted in a workbook, and one below zero needs no guard against formulas.
  const cellOf = (text = '', column: number): Cell =>
    scores.has(column) && String(Number(text)) === text ? Number(text) : text;

  yield ['applicant', name, ...others.map((column) => header.cells[column]!)];
  for (const [at, index] of order.entries())
    yield [rows[index]![id]!, ranks[at] ?? null, ...others.map((column) => cellOf(rows[index]![column], column))];
}
