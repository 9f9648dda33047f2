import { MOST_COLUMNS, MOST_SHEET_ROWS } from '../limits';
import { damaged } from './archive';
import { tooMany } from './workbook';

const MERGE = /<(?:\w{1,20}:)?mergeCell\s+ref=["']([A-Z]{1,3})(\d{1,7}):[A-Z]{1,3}(\d{1,7})["']/g;
const LONGEST_TAG = 100;

/** By the row at which each starts, the merges that span rows. */
export type Merges = ReadonlyMap<number, readonly { readonly column: number; readonly lastRow: number }[]>;

/** A sheet lists its merges after its cells. Searching the text for them is many times faster than parsing it twice. */
export async function mergesIn(sheet: AsyncIterable<string>): Promise<Merges> {
  const merges = new Map<number, { column: number; lastRow: number }[]>();
  let [rest, count] = ['', 0];
  for await (const piece of sheet) {
    const text = rest + piece;
    let end = 0;
    for (const { 0: tag, 1: letters, 2: first, 3: last, index } of text.includes('mergeCell')
      ? text.matchAll(MERGE)
      : []) {
      end = index + tag.length;
      if (Number(last) <= Number(first)) continue;
      if (++count > MOST_SHEET_ROWS) throw tooMany(MOST_SHEET_ROWS, 'merged cell');
      if (!merges.has(Number(first))) merges.set(Number(first), []);
      merges.get(Number(first))!.push({ column: columnOf(letters!), lastRow: Number(last) });
    }
    rest = text.slice(Math.max(end, text.length - LONGEST_TAG));
  }
  return merges;
}

/** From 0, for a reference such as `AB12`. */
export function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) >= 0x41; at++) column = column * 26 + reference.charCodeAt(at) - 0x40;
  if (column < 1 || column > MOST_COLUMNS) throw damaged();
  return column - 1;
}
