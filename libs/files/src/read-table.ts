import { counted, LARGEST_NUMBER, Problems, quote, type Report } from '@avantan/market';
import { wholeNumberIn } from './cell-text';
import { Header } from './header';
import { type OnCells, readCsv } from './read-csv';
import type { Source } from './source';

/** What reading files turns up: problems, which stop the work, and warnings, which do not. */
export class Findings {
  readonly problems = new Problems();
  readonly warnings: string[] = [];
}

/** What was read from a file, and a way to blame an entry's line for a fault found later. */
export interface Entries<T> {
  readonly entries: T[];
  readonly report: Report;
}

export function reportAtLines(source: Source, lines: readonly number[], problems: Problems): Report {
  return (index, message) => problems.add(`${source.name}:${lines[index]}: ${message}`);
}

/** The row being read. One object serves a whole file, so keep its values and not the row. */
export class Row {
  cells: readonly string[] = [];
  line = 0;

  constructor(
    private readonly file: string,
    private readonly header: Header,
    private readonly problems: Problems,
  ) {}

  /** Moves on to a row. False, with a report, if its cells run past the header. */
  load(cells: readonly string[], line: number): boolean {
    this.cells = cells;
    this.line = line;
    const width = this.header.cells.length;
    if (cells.length <= width || cells.slice(width).every((cell) => cell === '')) return true;
    this.report(
      `this row has ${counted(cells.length, 'cell')} and the header ${width}. Put quotation marks around text with commas.`,
    );
    return false;
  }

  text(column: number): string {
    return column < 0 ? '' : (this.cells[column] ?? '');
  }

  /** Text from a web page has no-break spaces, which look like spaces and would not match them. */
  words(column: number): string {
    return this.text(column).replaceAll('\u00a0', ' ');
  }

  /** Reports a blank, and then returns undefined. */
  filled(column: number): string | undefined {
    if (this.text(column) !== '') return this.text(column);
    this.report(`${this.header.nameOf(column)} is blank. Fill it in on every row.`);
    return undefined;
  }

  list(column: number): string[] {
    const items = this.words(column).split(';');
    return items.map((item) => item.trim()).filter((item) => item !== '');
  }

  /** Reports anything but a whole number from `least` up, and then returns undefined. */
  whole(column: number, least: number): number | undefined {
    const text = this.text(column);
    const value = wholeNumberIn(text);
    if (value >= least && value <= LARGEST_NUMBER) return value;
    const name = this.header.nameOf(column);
    const wanted = `a whole number from ${least}${value > LARGEST_NUMBER ? ` to ${LARGEST_NUMBER}` : ''}`;
    this.report(
      text === '' ? `${name} is blank. Write ${wanted}.` : `${name} ${quote(text)} is not ${wanted}. Use digits only.`,
    );
    return undefined;
  }

  report(message: string | (() => string)): void {
    this.problems.add(() => `${this.file}:${this.line}: ${typeof message === 'string' ? message : message()}`);
  }
}

/** Reads a file with a header. `begin` finds its columns and returns what to do with each row. False if it fell short. */
export async function readTable(
  source: Source,
  problems: Problems,
  begin: (header: Header) => (row: Row) => void,
  read = (onCells: OnCells): Promise<boolean> | boolean => readCsv(source, problems, onCells),
): Promise<boolean> {
  let table: { row: Row; onRow: (row: Row) => void } | undefined;

  const isWhole = await read((cells, line) => {
    if (!table) {
      const header = new Header(cells, `${source.name}:${line}`);
      header.expectTable();
      table = { row: new Row(source.name, header, problems), onRow: begin(header) };
    } else if (table.row.load(cells, line)) table.onRow(table.row);
  });

  if (isWhole && !table) problems.add(`${source.name}: the file is empty. It needs at least a header row.`);
  return isWhole && table !== undefined;
}
