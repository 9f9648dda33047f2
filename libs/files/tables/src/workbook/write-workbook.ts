import { InputError } from '@avantan/market';
import { Zip, ZipDeflate } from 'fflate';
import { guardFormula } from '../cells/formula-guard';
import { MOST_SHEET_ROWS, overLimit } from '../limits';
import type { Cell, Rows } from '../csv/write-csv';
import { frameOf, SHEET_END, SHEET_PART, sheetStart, Style } from './workbook-parts';

const PIECE_LENGTH = 1 << 16;
const LONGEST_CELL = 32_767;
const ROWS_TO_MEASURE = 200;

/** An .xlsx workbook of one sheet, in pieces. Text is stored as text, so no id loses a digit and nothing runs. */
export function workbookBytes(name: string, rows: Rows): Iterable<Uint8Array> {
  return zipped({ ...frameOf(name), [SHEET_PART]: sheetText(name, rows) });
}

export function* zipped(parts: Readonly<Record<string, Iterable<string>>>): Generator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const zip = new Zip((error, bytes) => {
    if (error) throw error;
    ready.push(bytes);
  });
  for (const [path, pieces] of Object.entries(parts)) {
    // An archive keeps local time. A fixed one gives the same bytes everywhere.
    const part = Object.assign(new ZipDeflate(path, { level: 3 }), { mtime: new Date(2000, 0, 1) });
    zip.add(part);
    for (const piece of pieces) {
      part.push(Buffer.from(piece));
      yield* ready.splice(0);
    }
    part.push(new Uint8Array(), true);
  }
  zip.end();
  yield* ready;
}

function* sheetText(name: string, rows: Rows): Generator<string> {
  const widths: number[] = [];
  let [piece, line, hasStarted] = ['', 0, false];
  const refuse = (fault: string): never => {
    throw new InputError([`${name}.xlsx: ${fault}, which is all that Excel can hold. Write CSV instead.`]);
  };
  for (const row of rows) {
    if (++line > MOST_SHEET_ROWS) refuse(`the table is ${overLimit(MOST_SHEET_ROWS, 'row')}`);
    piece += `<row r="${line}">`;
    row.forEach((cell, column) => {
      const { length } = String(cell ?? '');
      if (length > LONGEST_CELL) refuse(`a cell of row ${line} is ${overLimit(LONGEST_CELL, 'character')}`);
      if (!hasStarted) widths[column] = Math.max(widths[column] ?? 0, length);
      if (length > 0) piece += cellXml(`${lettersOf(column)}${line}`, cell, line === 1 ? Style.Header : Style.Text);
    });
    piece += '</row>';
    if (line < ROWS_TO_MEASURE || piece.length < PIECE_LENGTH) continue;
    yield hasStarted ? piece : sheetStart(widths) + piece;
    [piece, hasStarted] = ['', true];
  }
  yield (hasStarted ? '' : sheetStart(widths)) + piece + SHEET_END;
}

function cellXml(place: string, cell: Cell, style: Style): string {
  if (typeof cell !== 'string') return `<c r="${place}"><v>${cell}</v></c>`;
  // A text cell needs no guard, except where reading would take part of the text for one.
  const text = /^'|^="/.test(cell) ? guardFormula(cell) : cell;
  return `<c r="${place}" s="${style}" t="inlineStr"><is><t xml:space="preserve">${escaped(text)}</t></is></c>`;
}

function escaped(text: string): string {
  return text.replace(/[&<>]|(?![\t\n])\p{Cc}|[\ufffe\uffff]|_(?=x[0-9a-f]{4})/giu, (sign) => {
    const code = sign.charCodeAt(0);
    return '&<>'.includes(sign) ? `&#${code};` : `_x${code.toString(16).toUpperCase().padStart(4, '0')}_`;
  });
}

export function lettersOf(column: number): string {
  return (column >= 26 ? lettersOf(Math.floor(column / 26) - 1) : '') + String.fromCharCode(0x41 + (column % 26));
}
