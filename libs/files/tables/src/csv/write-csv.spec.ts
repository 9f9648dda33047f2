import { stringify } from 'csv-stringify/sync';
import fc from 'fast-check';
import { guardFormula } from '../cells/formula-guard';
import { readRows } from '../testing/text-files';
import { csvText, type Rows } from './write-csv';

const textOf = (rows: Rows): string => [...csvText(rows)].join('');
const awkward = fc.string({ unit: fc.constantFrom(...`a0'=+-@,"\t\r\n é`), maxLength: 5 });

describe('writing CSV', () => {
  it('keeps a spreadsheet from running a cell', () => {
    expect(textOf([['=1+1', '@x', "'-y", "'z", 'a-b', 3, null]])).toBe("'=1+1,'@x,''-y,'z,a-b,3,\n");
  });

  it('gives the same text as the library alone', () => {
    fc.assert(
      fc.property(fc.array(fc.array(fc.oneof(awkward, fc.nat(), fc.constant(null)), { minLength: 2 })), (rows) => {
        const guarded = rows.map((row) => row.map((cell) => (typeof cell === 'string' ? guardFormula(cell) : cell)));
        expect(textOf(rows)).toBe(stringify(guarded));
      }),
    );
  });

  it('reads back awkward text, guarded or not', async () => {
    const cell = awkward.map((text) => text.trim());
    await fc.assert(
      fc.asyncProperty(fc.array(cell), async (texts) => {
        expect((await readRows(textOf([['id', 'x', ...texts]]))).rows).toEqual([[1, 'id', 'x', ...texts]]);
      }),
      { numRuns: 300, examples: [[['"a\nb']]] },
    );
  });

  it('loses no row between pieces', () => {
    const rows = Array.from({ length: 30_000 }, (_, index) => [index, 'x']);
    expect([...csvText(rows)].length).toBeGreaterThan(1);
    expect(textOf(rows)).toBe(stringify(rows));
  });
});
