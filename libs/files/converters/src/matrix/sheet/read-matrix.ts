import { InputError } from '@avantan/market';
import { MARKET_GLOSSARY, SEATS_LIMIT } from '@avantan/market-files';
import {
  type Findings,
  type Fit,
  type GridRow,
  Header,
  headerAmong,
  problemsIn,
  readGrid,
  type Source,
  TOP_ROWS,
  wholeNumberIn,
} from '@avantan/tables';
import { type Table, tablesIn } from './line-rules';

export interface Matrix {
  /** Titles. */
  readonly above: readonly GridRow[];
  /** The header or, in a layout that needs none, the first row of seats. */
  readonly first: GridRow;
  readonly below: readonly GridRow[];
}

/**
 * Reads a whole file, since what a column is can depend on all of its cells. It has one table, unless the map parts it.
 * Throws an `InputError`.
 */
export async function readTables(source: Source, fit: Fit, findings: Findings): Promise<Table[]> {
  const rows: GridRow[] = [];
  try {
    await readGrid(source, { fit, limit: SEATS_LIMIT }, findings, (cells, line, marks) =>
      rows.push({ cells, line, marks }),
    );
  } catch (error) {
    throw new InputError(problemsIn(error, source));
  }
  const tables = tablesIn(rows, source).filter(
    (table, _, all) => all.length === 1 || table.rows.some(({ cells }) => hasNumbers(cells)),
  );
  if (tables.length === 0)
    throw new InputError([`${source.name}: the file has no seats. Add a row for each programme.`]);
  return tables;
}

export function matrixOf(rows: readonly GridRow[], fit: Fit): Matrix {
  const at = headerAmong(rows.slice(0, TOP_ROWS), fit);
  return { above: rows.slice(0, at), first: rows[at]!, below: rows.slice(at + 1) };
}

export function seatsHeader(names: readonly string[], { name, map }: Source, line = 0): Header {
  return new Header(names, `${name}:${line}`, MARKET_GLOSSARY, { kind: 'seats', map });
}

/** Undefined for a row that the map skips. */
export function mappedCells({ mapped }: Header, { cells }: GridRow): readonly string[] | undefined {
  return mapped ? mapped.apply(cells)?.cells : cells;
}

export function hasNumbers(cells: readonly string[]): boolean {
  return cells.some((cell) => wholeNumberIn(cell) >= 0);
}
