import { partsOf } from '../cells/cell-text';
import { FileFault } from '../file-fault';
import { LONGEST_ROW, MOST_COLUMNS, overLimit, sizeInWords } from '../limits';

const QUOTE = 0x22;
const UNCLOSED = 'Look for a quotation mark that is opened and not closed.';

/** Returns true to hear of no more rows. */
type OnRow = (cells: string[], line: number) => boolean | void;

/**
 * Splits delimited text, as it comes, into rows of cells with their quoting taken off. Lines can end in any way, spaces
 * can surround a quoted cell, and a quotation mark that does not enclose a cell is text.
 *
 * No library that does all this is fast enough for a national roll. `csv-parse` is the twin in the tests.
 */
export class RowSplitter {
  private line = 1;
  /** The start of a row whose end has not come. */
  private rest = '';
  private readonly bareCell: RegExp;
  private readonly padding: RegExp;

  constructor(
    private readonly separator: string,
    private readonly onRow: OnRow,
  ) {
    this.bareCell = new RegExp(`[^${separator}\\r\\n]*`, 'y');
    this.padding = new RegExp(`[^\\S${separator}\\r\\n]*`, 'y');
  }

  /** The line at which the text so far stops. */
  get lastLine(): number {
    return this.line + lineEndsIn(this.rest);
  }

  push(piece: string): void {
    const text = this.rest + piece;
    // A carriage return at the very end may be half of a line end.
    const whole = text.endsWith('\r') ? text.slice(0, -1) : text;
    this.rest = text.slice(this.split(whole));
    if (this.rest.length > LONGEST_ROW + 1) this.refuseLength();
  }

  end(): void {
    if (this.rest !== '') this.push('\n');
    if (this.rest !== '') throw new FileFault(`this row never ends. ${UNCLOSED}`, this.line);
  }

  /** Returns where the first unfinished row starts. */
  private split(text: string): number {
    const next = (sign: string, from: number): number => text.indexOf(sign, from) >>> 0;
    let [feed, carriage, quote] = [-1, -1, -1];
    for (let start = 0; ;) {
      if (feed < start) feed = Math.min(next('\n', start), text.length);
      if (carriage < start) carriage = Math.min(next('\r', start), text.length);
      if (quote < start) quote = Math.min(next('"', start), text.length);
      let end = Math.min(feed, carriage);
      if (end === text.length) return start;

      let cells: string[];
      let lines = 1;
      if (quote > end) cells = partsOf(text.slice(start, end), this.separator);
      else {
        const firstEnd = end;
        end = this.splitQuoted(text, start, (cells = []));
        if (end === text.length) return start;
        if (end !== firstEnd) lines += lineEndsIn(text.slice(start, end));
      }
      if (end - start > LONGEST_ROW) this.refuseLength();
      if (cells.length > MOST_COLUMNS)
        throw new FileFault(`this row is ${overLimit(MOST_COLUMNS, 'cell')}.`, this.line);
      if (this.onRow(cells, this.line) === true) return text.length;
      this.line += lines;
      start = end + (text.startsWith('\r\n', end) ? 2 : 1);
    }
  }

  /** Fills `cells`, and returns where the row ends: the length of the text if it does not. */
  private splitQuoted(text: string, start: number, cells: string[]): number {
    for (let at = start; ; at++) {
      const open = text.charCodeAt(at) === QUOTE ? at : skip(this.padding, text, at);
      if (text.charCodeAt(open) !== QUOTE) cells.push(text.slice(at, (at = skip(this.bareCell, text, open))));
      else {
        let close = text.indexOf('"', open + 1);
        while (close >= 0 && text.charCodeAt(close + 1) === QUOTE) close = text.indexOf('"', close + 2);
        if (close < 0) return text.length;
        const inside = text.slice(open + 1, close).replaceAll('""', '"');
        const after = text.slice(close + 1, (at = skip(this.bareCell, text, close + 1)));
        const isEnclosed = after.trim() === '';
        if (!isEnclosed && inside.includes(this.separator) && lineEndsIn(inside) > 0)
          throw new FileFault(`this row runs on into the next ones. ${UNCLOSED}`, this.line);
        cells.push(isEnclosed ? inside : `"${inside}"${after}`);
      }
      if (text[at] !== this.separator) return at;
    }
  }

  private refuseLength(): never {
    throw new FileFault(`this row is over ${sizeInWords(LONGEST_ROW)} long. ${UNCLOSED}`, this.line);
  }
}

function skip(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;
  pattern.test(text);
  return pattern.lastIndex;
}

function lineEndsIn(text: string): number {
  return text.match(/\r\n?|\n/g)?.length ?? 0;
}
