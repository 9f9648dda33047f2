import { cellText } from '../cells/cell-text';

/** What a workbook says of a cell, beyond its text: that it is a date, or that a merge carries it down from above. */
export type Marks = ReadonlyMap<number, 'date' | 'merged'>;

/** A row that is not blank, with its cells trimmed. In a workbook, `line` is the row's number. */
export interface GridRow {
  readonly cells: string[];
  readonly line: number;
  readonly marks?: Marks;
}

export type OnCells = (cells: string[], line: number, marks?: Marks) => void;

/** From 0 to 1, how surely a row begins the table that is wanted. It picks the separator, the sheet and the header. */
export type Fit = (cells: readonly string[]) => number;

export function bestFit(rows: readonly GridRow[], fit: Fit): number {
  return Math.max(0, ...rows.map(({ cells }) => fit(cells)));
}

/** The index of the row that fits best. If none fits, the first with several cells is the one to complain of. */
export function headerAmong(rows: readonly GridRow[], fit: Fit): number {
  const best = bestFit(rows, fit);
  return Math.max(
    0,
    rows.findIndex(({ cells }) => (best > 0 ? fit(cells) === best : cells.filter(Boolean).length > 1)),
  );
}

/** Tidies the cells in place. False if all are blank. */
export function tidy(cells: string[]): boolean {
  let isFilled = false;
  for (let at = 0; at < cells.length; at++) if ((cells[at] = cellText(cells[at]!)) !== '') isFilled = true;
  return isFilled;
}
