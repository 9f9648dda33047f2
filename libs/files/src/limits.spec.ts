import { mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readApplicants } from './applicants-file';
import { readChoices } from './choices-file';
import { Findings } from './findings';
import { problemsIn, readGrid } from './read-grid';
import { readSeats } from './seats-file';
import { fileSource, type Source } from './source';
import { csv, problemsOf, readRows, readTexts, textSource } from './testing/text-files';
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
  const folder = mkdtempSync(join(tmpdir(), 'avantan-'));
  afterAll(() => rmSync(folder, { recursive: true }));

  it.each([
    ['100 MB', 100 * MB, readSeats],
    ['1 GB', 1024 * MB, readApplicants],
    [
      '8 GB',
      8192 * MB,
      async (source: Source, findings: Findings) =>
        readChoices(source, [], (await readTexts({})).market.seats, findings),
    ],
  ])('refuses one over %s without reading it', async (words, size, read) => {
    const [path, findings] = [join(folder, 'sparse'), new Findings()];
    writeFileSync(path, 'applicant,preference,programme\n');
    truncateSync(path, size + 1);
    await read(fileSource(path, { name: 'f.csv' }), findings);
    expect(findings.problems.list()).toEqual([
      `f.csv: the file is over the limit of ${words}. Check that it is the right one.`,
    ]);
  });

  it.each([
    [
      { bytes: MB, rows: Infinity, cells: Infinity },
      'f.csv: the file is over the limit of 1 MB. Check that it is the right one.',
    ],
    [{ bytes: Infinity, rows: 1000, cells: Infinity }, 'f.csv:1051: the file is over the limit of 1,000 rows.'],
    [
      { bytes: Infinity, rows: Infinity, cells: 1000 },
      'f.csv:501: the file is over the limit of 1,000 cells. Delete the columns that are not needed.',
    ],
  ])('stops a stream that never ends at %j', async (limit, problem) => {
    const source = endless('', Buffer.from('a,b\n'.repeat(1000)));
    const error = await readGrid(source, { fit: () => 1, limit }, new Findings(), () => {}).catch((error) => error);
    expect(problemsIn(error, source)).toEqual([problem]);
  });

  it.each([
    ['5,000,000', 'programme,category,seats', 501, readSeats],
    ['100,000,000', 'applicant,rank,category', 10_001, readApplicants],
  ])('stops a table at %s cells', async (words, header, line, read) => {
    const findings = new Findings();
    const rows = many(line, (index) => `x${index},${header.startsWith('applicant') ? '1,SC' : 'SC,1'}`);
    await read(textSource('f.csv', csv(`${header}${',remark'.repeat(9997)}`, ...rows)), findings);
    expect(findings.problems.list()).toEqual([
      expect.stringContaining(`f.csv:${line}: the file is over the limit of ${words} cells.`),
    ]);
  });

  it.each(['x', 'अ'])('stops a line of %s that never ends', async (letter) => {
    const { problems } = await readRows(endless('a,b\n', Buffer.from(letter.repeat(100_000))));
    expect(problems).toEqual([expect.stringContaining('f.csv:2: this row is over 1 MB long.')]);
  });
});

describe('limits on what a file holds', () => {
  const list = (length: number) => csv('applicant,preference,programme', ...many(length, (at) => `a,${at},P1`));
  const path = (depth: number) => many(depth, () => 't').join('/');
  const seatsWith = (types: string[]) => csv(['programme,category,seats', ...types].join(',reserve:'), 'P1,OPEN,1');

  it.each([
    ['10,000 choices', 10_000, (size: number) => ({ choices: list(size) })],
    ['8 levels', 8, (size: number) => ({ seats: seatsWith([path(size)]) })],
    ['8 levels', 8, (size: number) => ({ applicants: csv('applicant,rank,horizontal', `a,1,${path(size)}`) })],
    ['200 reserve columns', 200, (size: number) => ({ seats: seatsWith(many(size, (at) => `t${at}`)) })],
    [
      '200 rank columns',
      200,
      (size: number) => ({ applicants: `applicant,rank,${many(size - 1, (at) => `rank:${at}`)}` }),
    ],
    [
      '200 items',
      200,
      (size: number) => ({ applicants: csv('applicant,rank,tags', `a,1,${many(size, String).join(';')}`) }),
    ],
  ])('takes %s, and no more', async (words, most, texts) => {
    expect(await problemsOf(readTexts(texts(most)))).toEqual([]);
    expect(await problemsOf(readTexts(texts(most + 1)))).toEqual([
      expect.stringContaining(`over the limit of ${words}`),
    ]);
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
