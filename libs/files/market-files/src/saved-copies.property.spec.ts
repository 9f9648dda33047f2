import { workbookOf } from '@avantan/tables/testing';
import { stringify } from 'csv-stringify/sync';
import fc from 'fast-check';
import { readTexts } from './testing/read-texts';

const TABLES = {
  seats: [
    ['programme', 'title', 'requires', 'category', 'seats', 'reserve:PwD'],
    ['007', 'सिविल, दिन; रात', '', 'OPEN', 1200, 1],
    ['007', 'सिविल, दिन; रात', '', 'SC', 1, ''],
    ['P2', 'இயந்திரவியல்', 'female;state:GOA', 'OPEN', 2, ''],
  ],
  applicants: [
    ['applicant', 'rank', 'category', 'horizontal', 'tags'],
    ['0042', 123_456, 'SC', 'PwD', 'female;state:GOA;a;b;c;d'],
    ['கவிதா', 7, '', '', ''],
    ['250310123456', '', 'OBC', '', 'female'],
  ],
  choices: [
    ['applicant', 'preference', 'programme', 'category'],
    ['0042', 1, 'P2', ''],
    ['0042', 2, '007', 'SC'],
    ['கவிதா', 1, '007', ''],
  ],
  held: [
    ['applicant', 'programme', 'pool', 'category'],
    ['0042', '007', '', 'SC'],
  ],
};
const USUAL: Record<string, string> = {
  applicant: 'Roll No.',
  programme: 'Program',
  rank: 'AIR',
  preference: 'Choice No',
  seats: 'No. of Seats',
};

const habits = fc.record({
  form: fc.constantFrom(',', ';', '\t', 'xlsx'),
  encoding: fc.constantFrom('utf8', 'utf8 marked', 'utf16le marked'),
  lineEnd: fc.constantFrom('\n', '\r\n', '\r'),
  name: fc.constantFrom<(name: string) => string>(
    (name) => name,
    (name) => ` ${name.replace(/^[^:]+/, (stem) => stem.toUpperCase())} `,
    (name) => USUAL[name] ?? name,
  ),
  number: fc.constantFrom<(value: number) => string | number>(
    (value) => value,
    (value) => value.toLocaleString('en-IN'),
    (value) => value.toLocaleString('fr'),
    (value) => `${value}.0`,
  ),
  none: fc.constantFrom('', '-', 'NA', 'n/a'),
  extras: fc.subarray(['sep', 'title', 'serial', 'margin', 'pages', 'total', 'reversed', 'quoted']),
});

function saved(
  [names, ...body]: (string | number)[][],
  { form, encoding, lineEnd, name, number, none, extras }: typeof habits extends fc.Arbitrary<infer T> ? T : never,
) {
  const has = (extra: string) => extras.includes(extra);
  const arranged = (row: (string | number)[], serial: string | number) => [
    ...(has('margin') ? [''] : []),
    ...(has('serial') ? [serial] : []),
    ...(has('reversed') ? row.toReversed() : row),
  ];
  const top = [
    ...(has('title') ? [['Round 1, 2026; provisional'], ['Year:', '2026'], []] : []),
    arranged(names!.map(String).map(name), 'S.No'),
  ];
  const rows = [
    ...top,
    ...body.flatMap((row, at) => [
      ...(has('pages') && at === 1 ? [['Page 1 of 2'], [], ...top] : []),
      arranged(
        row.map((cell) => (cell === '' ? none : typeof cell === 'number' ? number(cell) : cell)),
        at + 1,
      ),
    ]),
    ...(has('total')
      ? [
          arranged(
            body[0]!.map((cell, at) => (at === 0 ? 'Grand Total' : typeof cell === 'number' ? 999 : '')),
            '',
          ),
        ]
      : []),
  ];
  if (form === 'xlsx') return workbookOf(rows);
  const text =
    (has('sep') ? `sep=${form}${lineEnd}` : '') +
    stringify(rows, { delimiter: form, record_delimiter: lineEnd, quoted: has('quoted') });
  return Buffer.from((encoding.endsWith('marked') ? '\ufeff' : '') + text, encoding.split(' ')[0] as BufferEncoding);
}

it('reads the same market however each file was saved', async () => {
  const marketOf = async (texts: Record<string, string | Buffer>) => {
    const { seats, applicants, choices, holders } = (await readTexts(texts)).market;
    return { rows: seats.rows, applicants, choices, holders };
  };
  const files = Object.entries(TABLES);
  const clean = await marketOf(Object.fromEntries(files.map(([file, rows]) => [file, stringify(rows)])));
  expect(clean.applicants.map(({ ranks }) => ranks)).toEqual([{ '': 123_456 }, { '': 7 }, {}]);
  await fc.assert(
    fc.asyncProperty(fc.tuple(...files.map(() => habits)), async (each) => {
      expect(
        await marketOf(Object.fromEntries(files.map(([file, rows], at) => [file, saved(rows, each[at]!)]))),
      ).toEqual(clean);
    }),
    { numRuns: 150 },
  );
});
