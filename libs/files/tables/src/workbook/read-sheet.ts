import { FileFault } from '../file-fault';
import { type OnCells, tidy } from '../read/grid';
import { LONGEST_ROW, MOST_COLUMNS, MOST_SHEET_ROWS, sizeInWords } from '../limits';
import { damaged } from './archive';
import { columnOf, type Merges } from './merges';
import { dateText, numberText, withoutMidnight } from './number-format';
import { type Attributes, type Visitor, walkXml } from './walk-xml';
import { type Sheet, tooMany, unescapeText, type Workbook } from './workbook';

/** A few bytes can place a cell far out, or repeat a long text, so the unpacked size alone does not bound the work. */
const MOST_CELLS = 50_000_000;
const MOST_CHARACTERS = 1_000_000_000;

interface Reading {
  readonly merges?: Merges;
  readonly isDone?: () => boolean;
}

/** Gives each row that is not blank. A cell that is merged over several rows is given in each. */
export function readSheet(
  workbook: Workbook,
  sheet: Sheet,
  onCells: OnCells,
  { merges, isDone }: Reading,
): Promise<void> {
  return walkXml(workbook.archive.text(sheet.path), new SheetVisitor(workbook, onCells, merges, isDone));
}

class SheetVisitor implements Visitor {
  private line = 0;
  private column = -1;
  private cells: string[] = [];
  private marks?: Map<number, 'date' | 'merged'>;
  private cell: Attributes = {};
  private value?: string;
  private hasFormula = false;
  private isPhonetic = false;
  private carried: { readonly column: number; readonly lastRow: number; readonly text: string }[] = [];
  private readonly spent = { cells: 0, characters: 0, inRow: 0 };

  constructor(
    private readonly workbook: Workbook,
    private readonly onCells: OnCells,
    private readonly merges?: Merges,
    readonly isDone?: () => boolean,
  ) {}

  open(name: string, attributes: Attributes): void {
    if (name === 'c') {
      this.column = attributes['r'] === undefined ? this.column + 1 : columnOf(attributes['r']);
      if (this.column >= MOST_COLUMNS) throw damaged();
      [this.cell, this.value, this.hasFormula] = [attributes, undefined, false];
    } else if (name === 'row') {
      const line = Number(attributes['r'] ?? this.line + 1);
      if (!Number.isInteger(line) || line <= this.line) throw damaged();
      if (line > MOST_SHEET_ROWS) throw tooMany(MOST_SHEET_ROWS, 'row');
      [this.line, this.column, this.cells, this.marks, this.spent.inRow] = [line, -1, [], undefined, 0];
    } else if (name === 'f') this.hasFormula = true;
    else if (name === 'rPh') this.isPhonetic = true;
  }

  close(name: string, text: string): void {
    if (name === 'v') this.value = text;
    else if (name === 'c') this.put(this.column, this.cellText());
    else if (name === 't' && !this.isPhonetic) this.expectShort((this.value = (this.value ?? '') + text).length);
    else if (name === 'rPh') this.isPhonetic = false;
    else if (name === 'row') this.endRow();
  }

  private cellText(): string {
    const { value = '', cell, workbook } = this;
    const type = cell['t'] ?? 'n';
    // Libraries write formulas and leave the working out to Excel. Taken as blank, such a rank would cost her a seat.
    if (value === '') return this.hasFormula && (type !== 'str' || this.value === undefined) ? '#UNCALCULATED!' : '';
    const format = workbook.formats[Number(cell['s'] ?? 0)];
    if (type === 's') {
      const text = workbook.texts[Number(value)];
      if (text === undefined) throw damaged();
      return format?.text?.(text) ?? text;
    }
    if (type === 'b') return value === '1' ? 'TRUE' : 'FALSE';
    if (type === 'e') return value;
    if (type !== 'n' && type !== 'd') return format?.text?.(unescapeText(value)) ?? unescapeText(value);

    if (format?.isPercentage) return `${numberText(String(Number(value) * 100))}%`;
    const date = type === 'd' ? withoutMidnight(value) : format?.isDate && dateText(value, workbook.countsFrom1904);
    if (date) this.mark(this.column, 'date');
    return date || numberText(value, format?.digits);
  }

  private endRow(): void {
    if (this.cells.length === 0 && !this.merges?.has(this.line)) return;
    const own = this.merges?.get(this.line)?.map((merge) => ({ ...merge, text: this.cells[merge.column] ?? '' }));
    this.spent.cells += this.carried.length;
    this.carried = this.carried.filter(({ lastRow }) => lastRow >= this.line);
    for (const { column, text } of this.carried) {
      this.put(column, text);
      this.mark(column, 'merged');
    }
    if (own) this.carried = this.carried.concat(own.filter(({ text }) => text !== ''));

    if ((this.spent.cells += this.cells.length) > MOST_CELLS) throw tooMany(MOST_CELLS, 'cell');
    if ((this.spent.characters += this.spent.inRow) > MOST_CHARACTERS) throw tooMany(MOST_CHARACTERS, 'character');
    if (tidy(this.cells)) this.onCells(this.cells, this.line, this.marks);
  }

  private put(column: number, text: string): void {
    if (text === '') return;
    if (text.includes('\0'))
      throw new FileFault('this row has a zero byte, which is not text. Type the cell again.', this.line);
    this.expectShort((this.spent.inRow += text.length));
    while (this.cells.length < column) this.cells.push('');
    this.cells[column] = text;
  }

  private mark(column: number, mark: 'date' | 'merged'): void {
    (this.marks ??= new Map()).set(column, mark);
  }

  private expectShort(length: number): void {
    if (length > LONGEST_ROW)
      throw new FileFault(`this row is over ${sizeInWords(LONGEST_ROW)} long. Shorten it.`, this.line);
  }
}
