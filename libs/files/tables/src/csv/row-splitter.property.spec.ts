import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { FileFault } from '../file-fault';
import { RowSplitter } from './row-splitter';

const isFilled = (cells: string[]) => cells.some((cell) => cell !== '');
const trimmed = (rows: string[][]) => rows.map((cells) => cells.map((cell) => cell.trim())).filter(isFilled);

function split(pieces: string[], separator = ',') {
  const [rows, lines] = [[] as string[][], [] as number[]];
  const splitter = new RowSplitter(separator, (cells, line) => void (rows.push(cells), lines.push(line)));
  try {
    pieces.forEach((piece) => splitter.push(piece));
    splitter.end();
    return { rows, lines };
  } catch (error) {
    if (error instanceof FileFault) return { rows, lines, fault: `${error.line}: ${error.message}` };
    throw error;
  }
}

const noise = fc.string({ unit: fc.constantFrom(...'ab,,""\r\n ;é'), maxLength: 30, size: 'max' });

describe('splitting rows', () => {
  it('gives what csv-parse gives, on any text with no space after a quotation mark', () => {
    // csv-parse keeps the quotation marks of such a cell, and opens a quotation after an empty one.
    const texts = noise.map((text) => text.replace(/" +/g, '"'));
    fc.assert(
      fc.property(texts, fc.constantFrom(',', ';'), (text, delimiter) => {
        const options = {
          delimiter,
          relax_column_count: true,
          relax_quotes: true,
          ltrim: true,
          record_delimiter: ['\r\n', '\n', '\r'],
        };
        const { rows, fault } = split([text], delimiter);
        if (fault?.includes('never ends')) expect(() => parse(text, options)).toThrow('Quote Not Closed');
        else if (!fault) expect(trimmed(rows)).toEqual(trimmed(parse(text, options)));
      }),
      { numRuns: 3000 },
    );
  });

  it('gives the same rows, lines and faults wherever the pieces end', () => {
    fc.assert(
      fc.property(fc.array(noise), (pieces) => void expect(split(pieces)).toEqual(split([pieces.join('')]))),
      { numRuns: 1000 },
    );
  });
});
