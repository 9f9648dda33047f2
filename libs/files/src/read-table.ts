import { counted, LARGEST_NUMBER, Problems, quote, type Report } from '@avantan/market';
import { Header } from './header';
import { readCsv } from './read-csv';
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

  text(column: number): string {
    return column < 0 ? '' : (this.cells[column] ?? '');
  }

  list(column: number): string[] {
    const items = this.text(column).split(';');
    return items.map((item) => item.trim()).filter((item) => item !== '');
  }

  /** Reports anything but a whole number from `least` up, and then returns undefined. */
  whole(column: number, least: number): number | undefined {
    const text = this.text(column);
    const value = /^\d+$/.test(text) ? Number(text) : NaN;
    if (value >= least && value <= LARGEST_NUMBER) return value;
    const name = this.header.cells[column]!;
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
): Promise<boolean> {
  let table: { row: Row; width: number; onRow: (row: Row) => void } | undefined;

  const isWhole = await readCsv(source, problems, (cells, line) => {
    if (!table) {
      const header = new Header(cells, `${source.name}:${line}`);
      table = { row: new Row(source.name, header, problems), width: cells.length, onRow: begin(header) };
      return;
    }
    const { row, width, onRow } = table;
    row.cells = cells;
    row.line = line;
    if (cells.length <= width || cells.slice(width).every((cell) => cell === '')) return onRow(row);
    row.report(
      `this row has ${counted(cells.length, 'cell')} and the header ${width}. Put quotation marks around text with commas.`,
    );
  });

  if (isWhole && !table) problems.add(`${source.name}: the file is empty. It needs at least a header row.`);
  return isWhole && table !== undefined;
}
