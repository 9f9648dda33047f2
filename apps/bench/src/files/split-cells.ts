// Usage: split-cells.js PARSER FILE. Splits a choices file into cells, on one thread, and prints how many rows it has.
import { createReadStream } from 'node:fs';
import { scanFile } from '@avantan/market-files';
import Papa from 'papaparse';
import { inferSchema, initParser, type Parser } from 'udsv';

const ROWS_IN_A_PAGE = 1 << 16;

const [name, path] = process.argv.slice(2) as [keyof typeof PARSERS, string];
const chunks = (): NodeJS.ReadableStream => createReadStream(path, 'utf8');

async function withUdsv(onRow: (cells: string[], row: number) => void): Promise<number> {
  let parser: Parser | undefined;
  let rows = 0;
  for await (const chunk of chunks() as AsyncIterable<string>) {
    parser ??= initParser(inferSchema(chunk));
    parser.chunk<string[]>(chunk, parser.stringArrs, (cells) => void onRow(cells, rows++));
  }
  parser!.end();
  return rows;
}

/** What the scanner does besides splitting: it gives each distinct text a number, and keeps three numbers a row. */
function numbering(): (cells: string[], row: number) => void {
  const columns = [0, 1, 2, 3].map(() => ({ numbers: new Map<string, number>(), text: '\n', number: 0 }));
  const numberOf = (cells: string[], at: number): number => {
    const [column, text] = [columns[at]!, cells[at]!];
    if (text === column.text) return column.number;
    column.text = text;
    const { numbers } = column;
    return (column.number = numbers.get(text) ?? numbers.set(text, numbers.size).size - 1);
  };
  const pages: Int32Array[] = [];
  return (cells, row) => {
    const at = 3 * (row % ROWS_IN_A_PAGE);
    if (at === 0) pages.push(new Int32Array(3 * ROWS_IN_A_PAGE));
    const page = pages[pages.length - 1]!;
    page[at] = numberOf(cells, 0);
    page[at + 1] = numberOf(cells, 1);
    page[at + 2] = (numberOf(cells, 2) << 8) | numberOf(cells, 3);
  };
}

const PARSERS = {
  scanner: () => scanFile({ path, part: 0, parts: 1 })!.pages.reduce((rows, page) => rows + page.codes.length, 0),
  'udsv-numbering': () => withUdsv(numbering()),
  udsv: () => withUdsv(() => undefined),
  papaparse: () =>
    new Promise<number>((resolve) => {
      let rows = -1;
      Papa.parse(chunks(), {
        delimiter: ',',
        chunk: ({ data }) => (rows += data.length),
        complete: () => resolve(rows),
      });
    }),
};

console.log(await PARSERS[name]());
