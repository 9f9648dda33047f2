import { stringify } from 'csv-stringify/sync';
import { guardFormula } from '../cells/formula-guard';

export type Cell = string | number | null;

/** A file's rows, its header first. */
export type Rows = Iterable<readonly Cell[]>;

const PIECE_LENGTH = 1 << 16;
const NEEDS_CARE = /^['=+\-@\t]|[",\r\n]/;

/** The file's text in pieces, so that none of it need be in memory at once. */
export function* csvText(rows: Rows): Generator<string> {
  let piece = '';
  for (const row of rows) {
    piece += csvLine(row);
    if (piece.length < PIECE_LENGTH) continue;
    yield piece;
    piece = '';
  }
  yield piece;
}

/** Nearly every row of a large file is plain, and joining those here is several times faster than the library. */
function csvLine(row: readonly Cell[]): string {
  let line = '';
  for (let at = 0; at < row.length; at++) {
    const cell = row[at] ?? '';
    if (typeof cell === 'string' && NEEDS_CARE.test(cell)) {
      return stringify([row.map((other) => (typeof other === 'string' ? guardFormula(other) : other))]);
    }
    line += at === 0 ? cell : `,${cell}`;
  }
  return `${line}\n`;
}
