import { stringify } from 'csv-stringify/sync';
import { guardFormula } from './formula-guard';

type Cell = string | number | null;

/** A file's rows, its header first. */
export type Rows = Iterable<readonly Cell[]>;

const ROWS_IN_A_PIECE = 10_000;

/** The file's text in pieces, so that none of it need be in memory at once. */
export function* csvText(rows: Rows): Generator<string> {
  let piece: Cell[][] = [];
  for (const row of rows) {
    piece.push(row.map((cell) => (typeof cell === 'string' ? guardFormula(cell) : cell)));
    if (piece.length < ROWS_IN_A_PIECE) continue;
    yield stringify(piece);
    piece = [];
  }
  yield stringify(piece);
}
