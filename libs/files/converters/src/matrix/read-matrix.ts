import { InputError } from '@avantan/market';
import { SEATS_LIMIT } from '@avantan/market-files';
import {
  type Findings,
  type Fit,
  type GridRow,
  headerAmong,
  problemsIn,
  readGrid,
  type Source,
  TOP_ROWS,
  wholeNumberIn,
} from '@avantan/tables';

export interface Matrix {
  /** Titles. */
  readonly above: readonly GridRow[];
  /** The header or, in a layout that needs none, the first row of seats. */
  readonly first: GridRow;
  readonly below: readonly GridRow[];
}

/** Reads a whole matrix, since what a column is can depend on all of its cells. Throws an `InputError`. */
export async function readMatrix(source: Source, fit: Fit, findings: Findings): Promise<Matrix> {
  const rows: GridRow[] = [];
  try {
    await readGrid(source, { fit, limit: SEATS_LIMIT }, findings, (cells, line, marks) =>
      rows.push({ cells, line, marks }),
    );
  } catch (error) {
    throw new InputError(problemsIn(error, source));
  }
  if (rows.length === 0) throw new InputError([`${source.name}: the file has no seats. Add a row for each programme.`]);
  const at = headerAmong(rows.slice(0, TOP_ROWS), fit);
  return { above: rows.slice(0, at), first: rows[at]!, below: rows.slice(at + 1) };
}

export function hasNumbers(cells: readonly string[]): boolean {
  return cells.some((cell) => wholeNumberIn(cell) >= 0);
}

/**
 * A header can take two rows: "Seats" merged across the categories, and the other names merged down. Returns the matrix
 * with one. `key` is a column that every row of seats fills.
 */
export function withOneHeaderRow(matrix: Matrix, key: number): Matrix {
  const { above, first, below } = matrix;
  const [second] = below;
  if (!second || hasNumbers(second.cells) || !['', first.cells[key]].includes(second.cells[key] ?? '')) return matrix;

  const width = Math.max(first.cells.length, second.cells.length);
  const isGroup = (column: number): boolean =>
    !first.cells[column] || (!first.cells[column + 1] && !!second.cells[column + 1]);
  const cells = Array.from(
    { length: width },
    (_, column) => (isGroup(column) && second.cells[column]) || (first.cells[column] ?? ''),
  );
  // Where the header comes again, its two rows are passed over as the titles are.
  return { above: [...above, first, second], first: { cells, line: first.line }, below: below.slice(1) };
}
