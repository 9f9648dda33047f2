import { counted, LARGEST_NUMBER, type Problems, quote } from '@avantan/market';
import { isSpreadsheetError, meansNone, partsOf, wholeNumberIn } from '../cells/cell-text';
import type { Marks } from './grid';
import type { Header } from './header';
import { MOST_IN_A_CELL, overLimit } from '../limits';
import type { Said } from '../map/mapped-columns';
import type { Source } from '../source';
import { AS_TEXT, roundedId } from '../cells/spoilt-ids';

const INVISIBLE = /[\u00ad\u200b\u200e\u200f\u2060\ufeff]/g;
const LONGEST_WORD = 40;

/** The row being read. One object serves a whole file, so keep its values and not the row. */
export class Row {
  cells: readonly string[] = [];
  line = 0;
  /** What the map's values say of this row. */
  said: readonly Said[] = [];
  /** By the map. */
  isSkipped = false;
  private marks?: Marks;
  private narrowest = Infinity;

  constructor(
    private readonly source: Source,
    private readonly header: Header,
    private readonly problems: Problems,
  ) {}

  /** Moves on to a row. False if the map skips it or, with a report, if its cells run past the header. */
  load(cells: readonly string[], line: number, marks?: Marks): boolean {
    const { mapped, samples, written } = this.header;
    this.cells = cells;
    this.line = line;
    this.marks = marks;
    if (mapped) {
      const applied = mapped.apply(cells);
      this.isSkipped = !applied;
      if (!applied) return false;
      ({ cells: this.cells, said: this.said } = applied);
    }
    samples.add(cells);
    if (cells.length < this.narrowest) this.narrowest = cells.length;
    const width = written.length;
    if (cells.length <= width) return true;
    // Commas in a bare 1,23,456 push the row's last cells out, and those are often blank.
    const hasSplitNumber = cells.length > this.narrowest && /(?:^|,)\d{1,3},\d{3}(?:,|$)/.test(cells.join(','));
    if (!hasSplitNumber && cells.slice(width).every((cell) => cell === '')) return true;
    this.report(
      `this row has ${counted(cells.length, 'cell')} and the header ${width}. Put quotation marks around text with commas.`,
    );
    return false;
  }

  /** As `file:line`. */
  get place(): string {
    return `${this.source.name}:${this.line}`;
  }

  text(column: number): string {
    return column < 0 ? '' : (this.cells[column] ?? '');
  }

  /** Whether the map has said what this cell means, so that its text is not to be read. */
  isExplained(column: number): boolean {
    return this.said.length > 0 && this.said.some((said) => said.column === column);
  }

  /** Blank, or a dash, `NA` or the like. */
  isNone(column: number): boolean {
    const text = this.text(column);
    if (text === '') return true;
    const first = text.charCodeAt(0);
    return (first < 0x30 || first > 0x39) && !this.source.isVerbatim && meansNone(text);
  }

  /** Blank for none. Text from a web page has no-break spaces and unseen signs, and would not match what it looks like. */
  words(column: number): string {
    const text = this.isNone(column) ? '' : this.text(column).replaceAll('\u00a0', ' ');
    return this.source.isVerbatim || !this.isSound(column) ? text : text.replace(INVISIBLE, '').trim();
  }

  /** Reports an id that a spreadsheet has spoilt. */
  id(column: number): string {
    const text = this.text(column);
    if (this.source.isVerbatim || !this.isSound(column)) return text;
    const fault =
      this.marks?.get(column) === 'date' ? `is a date: a spreadsheet has changed the id. ${AS_TEXT}` : roundedId(text);
    if (fault) this.reportCell(column, fault);
    return text;
  }

  /** Reports a blank, and then returns undefined. */
  filled(column: number): string | undefined {
    if (this.text(column) !== '') return this.id(column);
    this.report(`${this.header.nameOf(column)} is blank. Fill it in on every row.`);
    return undefined;
  }

  /** `split` can part an item further. `remedy` says what to do about too many. */
  list(column: number, split: (item: string) => readonly string[], remedy: string): string[] {
    const filled: string[] = [];
    for (const item of partsOf(this.words(column), ';'))
      if (item.trim() !== '') for (const part of split(item.trim())) filled.push(part);
    if (filled.length <= MOST_IN_A_CELL || this.source.isVerbatim) return filled;
    this.reportCell(column, `is ${overLimit(MOST_IN_A_CELL, 'item')}. ${remedy}`);
    return [];
  }

  /** Reports anything but a whole number from `least` up, and then returns undefined. */
  whole(column: number, least: number): number | undefined {
    const text = this.text(column);
    const value = wholeNumberIn(text);
    if (this.marks?.get(column) === 'merged') {
      this.reportCell(
        column,
        'is merged with the cell above, so it may be for each row or for all. Give each row its own.',
      );
      return undefined;
    }
    if (value >= least && value <= LARGEST_NUMBER) return value;
    const wanted = `a whole number from ${least}${value > LARGEST_NUMBER ? ` to ${LARGEST_NUMBER}` : ''}`;
    if (text === '') this.report(`${this.header.nameOf(column)} is blank. Write ${wanted}.`);
    else if (this.isSound(column)) this.reportCell(column, `is not ${wanted}. ${this.remedyFor(column)}`);
    return undefined;
  }

  /** A number, in a column where none means 0. */
  count(column: number): number | undefined {
    return this.isNone(column) ? 0 : this.whole(column, 0);
  }

  reportCell(column: number, fault: string): void {
    this.report(() => `${this.header.nameOf(column)} ${quote(this.text(column))} ${fault}`);
  }

  report(message: string | (() => string)): void {
    this.problems.add(() => `${this.place}: ${typeof message === 'string' ? message : message()}`);
  }

  private remedyFor(column: number): string {
    const text = this.text(column);
    return /\d/.test(text) || text.length > LONGEST_WORD
      ? 'Correct it.'
      : `Correct it or, if it stands for none, say so: ${this.header.mapFor(column, 'NA', text)}.`;
  }

  private isSound(column: number): boolean {
    const text = this.text(column);
    if (!text.startsWith('#') || !isSpreadsheetError(text)) return true;
    this.reportCell(
      column,
      'is what a spreadsheet shows when it has no value. Mend the cell there, or leave it blank.',
    );
    return false;
  }
}
