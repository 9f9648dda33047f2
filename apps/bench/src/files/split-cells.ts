// Usage: split-cells.js PARSER FILE. Splits a choices file into cells, on one thread, and prints how many rows it has.
import { createReadStream } from 'node:fs';
import { scanFile } from '@avantan/files';
import Papa from 'papaparse';
import { inferSchema, initParser, type Parser } from 'udsv';

const [name, path] = process.argv.slice(2) as [keyof typeof PARSERS, string];
const chunks = (): NodeJS.ReadableStream => createReadStream(path, 'utf8');

// The libraries are spared what the scanner also does: looking each cell up, and keeping the result.
const PARSERS = {
  // Its rows are three numbers each.
  scanner: () => scanFile({ path, part: 0, parts: 1 })!.pages.reduce((rows, page) => rows + page.length / 3, 0),
  async udsv() {
    let parser: Parser | undefined;
    let rows = 0;
    for await (const chunk of chunks() as AsyncIterable<string>) {
      parser ??= initParser(inferSchema(chunk));
      parser.chunk<string[]>(chunk, parser.stringArrs, () => void rows++);
    }
    parser!.end();
    return rows;
  },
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
