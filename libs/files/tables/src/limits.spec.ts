import { Findings } from './findings';
import { problemsIn, readGrid } from './read/read-grid';
import type { Source } from './source';
import { readRows, textSource } from './testing/text-files';
import { workbookOf, workbookParts, zipOf } from './testing/workbooks';

const MB = 2 ** 20;
const many = (count: number, text: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => text(index));
const endless = (start: string, piece: Buffer): Source => ({
  name: 'f.csv',
  *bytes() {
    yield Buffer.from(start);
    for (;;) yield piece;
  },
});

describe('limits on a file', () => {
  it.each([
    [
      { bytes: MB, rows: Infinity, cells: Infinity },
      'f.csv: the file is over the limit of 1 MB. Check that it is the right one.',
    ],
    [{ bytes: Infinity, rows: 1000, cells: Infinity }, 'f.csv:1051: the file is over the limit of 1,000 rows.'],
    [
      { bytes: Infinity, rows: Infinity, cells: 1000 },
      'f.csv:501: the file is over the limit of 1,000 cells. Give a copy with only the columns that are needed.',
    ],
  ])('stops a stream that never ends at %j', async (limit, problem) => {
    const source = endless('', Buffer.from('a,b\n'.repeat(1000)));
    const error = await readGrid(source, { fit: () => 1, limit }, new Findings(), () => {}).catch((error) => error);
    expect(problemsIn(error, source)).toEqual([problem]);
  });

  it.each(['x', 'अ'])('stops a line of %s that never ends', async (letter) => {
    const { problems } = await readRows(endless('a,b\n', Buffer.from(letter.repeat(100_000))));
    expect(problems).toEqual([expect.stringContaining('f.csv:2: this row is over 1 MB long.')]);
  });
});

describe('limits on a workbook', () => {
  const parts = workbookParts({ S: { rows: [['a', 'b']] } });
  const withSheet = (xml: string) =>
    zipOf({ ...parts, 'xl/sheet0.xml': `<worksheet><sheetData>${xml}</sheetData></worksheet>` });

  /** The archive's directory, at its end, states each part's size 22 bytes before its name. */
  function declaring(size: number, bytes: Buffer): Buffer {
    bytes.writeUInt32LE(size, bytes.lastIndexOf('xl/sheet0.xml') - 22);
    return bytes;
  }

  it.each<[string, () => Buffer | Source]>([
    ['this workbook is over the limit of 200 MB', () => endless('PK\x03\x04', Buffer.alloc(MB))],
    ['unpacked, this workbook is over the limit of 1 GB', () => declaring(1024 * MB, zipOf(parts))],
    ['over the limit of 100 times its size', () => declaring(21 * MB, zipOf(parts))],
    ['this workbook is damaged', () => declaring(1000, withSheet('<row/>'.repeat(100_000)))],
    ['over the limit of 2,000 parts', () => zipOf(Object.fromEntries(many(2001, String).map((name) => [name, ''])))],
    ['over the limit of 1,048,576 rows', () => withSheet('<row r="1048577"/>')],
    ['this workbook is damaged', () => withSheet('<row><c r="XFE1"><v>1</v></c></row>')],
    ['this workbook is damaged', () => withSheet('<a>'.repeat(101) + '</a>'.repeat(101))],
    ['a cell that is over 1 MB long', () => workbookOf([['x'.repeat(3 * MB)]])],
    ['this row is over 1 MB long', () => workbookOf([['x'.repeat(MB), 'y']])],
    [
      'over the limit of 100,000 styles',
      () => zipOf({ ...parts, 'xl/styles.xml': `<cellXfs>${'<xf/>'.repeat(100_001)}</cellXfs>` }),
    ],
  ])('says: %s', async (cause, make) => {
    expect((await readRows(make())).problems).toEqual([expect.stringContaining(cause)]);
  });

  it('bounds the cells that a few bytes can span', async () => {
    const bytes = withSheet('<row><c r="XFD1" t="str"><v> </v></c></row>'.repeat(3100));
    expect((await readRows(bytes)).problems).toEqual([expect.stringContaining('over the limit of 50,000,000 cells')]);
  });

  it('bounds the text that a few bytes can repeat', async () => {
    const sheet = `<worksheet>${'<row><c t="s"><v>0</v></c></row>'.repeat(1001)}</worksheet>`;
    const bytes = zipOf({
      ...parts,
      'xl/sheet0.xml': sheet,
      'xl/texts.xml': `<sst><si><t>${'x'.repeat(1e6)}</t></si></sst>`,
    });
    expect((await readRows(textSource('f.csv', bytes))).problems).toEqual([
      expect.stringContaining('over the limit of 1,000,000,000 characters'),
    ]);
  });
});
