import { isUtf8 } from 'node:buffer';
import { cellText } from '@avantan/tables';
import type { Grammar, Move } from './automaton';

/** Where a column's cells go in the output. */
export interface Field {
  readonly offset: number;
  readonly valueOf: (text: string) => number | undefined;
}

const WHOLE_CELL = /^(?:"((?:[^"\r\0]|"")*)"|([^"\r\0]*))$/;
const OPEN_QUOTATION = /^"(?:[^"]|"")*$/;

/** Together they keep a row under the library's limit. */
const LONGEST_CELL = 1000;
const MOST_COLUMNS = 1000;

/** The grammar of plain CSV: UTF-8, a row on each line, and quotation marks only around whole cells. */
export class PlainCsv implements Grammar {
  readonly start: Grammar['start'];
  /** By state: the column, and the bytes of its cell so far. State `1 + column` is the start of a cell. */
  private readonly states = Array.from({ length: 1 + MOST_COLUMNS }, (_, state) => ({ column: state - 1, bytes: '' }));

  constructor(
    private readonly fields: readonly Field[],
    readonly rowSize: number,
  ) {
    this.start = { state: 1, cursor: this.offsetOf(0) };
  }

  move(state: number, piece: string): Move | undefined {
    const { column, bytes: before } = this.states[state]!;
    const bytes = before + piece;
    if (bytes.length > LONGEST_CELL || column + 1 === MOST_COLUMNS) return undefined;

    const endsRow = piece.endsWith('\n');
    if (!endsRow && (!piece.endsWith(',') || OPEN_QUOTATION.test(bytes))) {
      return { to: this.states.push({ column, bytes }) - 1, value: 0, step: 0 };
    }
    const text = textOf(bytes.slice(0, bytes.endsWith('\r\n') ? -2 : -1));
    const value = text === '' ? 0 : text === undefined ? text : this.fields[column]?.valueOf(text);
    const next = endsRow ? 0 : column + 1;
    const step = (endsRow ? this.rowSize : 0) + this.offsetOf(next) - this.offsetOf(column);
    return value === undefined ? undefined : { to: 1 + next, value, step };
  }

  private offsetOf(column: number): number {
    return this.fields[column]?.offset ?? 0;
  }
}

/** Undefined if the cell, which has a character for each byte, is not plain. */
export function textOf(cell: string): string | undefined {
  const [, quoted, bare] = WHOLE_CELL.exec(cell) ?? [];
  const inside = quoted?.replaceAll('""', '"') ?? bare;
  if (inside === undefined) return undefined;
  if (!/[\x80-\xff]/.test(inside)) return cellText(inside);
  const bytes = Buffer.from(inside, 'latin1');
  return isUtf8(bytes) ? cellText(bytes.toString()) : undefined;
}
