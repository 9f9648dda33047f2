import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readTotals } from '@avantan/market-files';
import { readTexts } from '@avantan/market-files/testing';
import { Findings } from '@avantan/tables';
import {
  asDate,
  padded,
  problemsOf,
  readRows,
  textSource,
  workbookOf,
  workbookParts,
  zipOf,
} from '@avantan/tables/testing';
import fc from 'fast-check';
import { convertJosaa } from './josaa/convert-josaa';
import { layoutOf } from './layout';
import { convertMatrix } from './matrix/convert-matrix';
import { rankRoll } from './rank/rank-roll';

const example = (path: string) => readFileSync(join(__dirname, '../../../../examples', path));
const MARKET = {
  seats: example('market/seats.csv'),
  applicants: example('market/applicants.csv'),
  choices: example('market/choices.csv'),
};
const source = (bytes: Buffer) => textSource('f.csv', bytes);

const READERS: [string, Buffer, (bytes: Buffer) => Promise<unknown>][] = [
  ['seats', MARKET.seats, (seats) => readTexts({ ...MARKET, seats })],
  ['a roll', MARKET.applicants, (applicants) => readTexts({ ...MARKET, applicants })],
  ['choices', MARKET.choices, (choices) => readTexts({ ...MARKET, choices })],
  [
    'wide choices',
    Buffer.from('applicant,choice 1,choice 2\ndev,HILL-ME,RIVER-CE\n'),
    (choices) => readTexts({ ...MARKET, choices }),
  ],
  [
    'held seats',
    Buffer.from('applicant,programme,category\ndev,HILL-ME,OPEN\n'),
    (held) => readTexts({ ...MARKET, held }),
  ],
  ['totals', example('totals.csv'), (bytes) => readTotals(source(bytes), new Findings())],
  ['a JoSAA matrix', example('matrices/josaa.csv'), (bytes) => convertJosaa(source(bytes))],
  ['a state matrix', example('matrices/state.csv'), (bytes) => convertMatrix(source(bytes))],
  [
    'categories over reserves',
    Buffer.from(',UR,,,SC,,,Total\nBranch,Gen,PwD,Total,Gen,PwD,Total,\nCS,6,1,7,2,1,3,10\nME,5,0,5,1,1,2,7\n'),
    (bytes) => convertMatrix(source(bytes)),
  ],
  [
    'a long matrix',
    Buffer.from('Branch,Category,Gender,Seats,Intake\nCS,OPEN,,4,7\n,OPEN,Female,2,7\n,BC,,1,7\nTotal,,,7,\n'),
    (bytes) => convertMatrix(source(bytes)),
  ],
  [
    "JoSAA's long form",
    Buffer.from(
      'Institute,State,Program,Quota,Seat Type,Gender,Seats\nHill,Goa,CS,HS,SC (PwD),Female-only,1\nHill,Goa,CS,OS,SC,Gender-Neutral,4\n',
    ),
    (bytes) => convertJosaa(source(bytes)),
  ],
  ['a file of any layout', example('matrices/state.csv'), (bytes) => layoutOf(source(bytes))],
  [
    'marks',
    example('marks.csv'),
    async (bytes) => [...(await rankRoll(source(bytes), { by: ['maths+2*physics,date of birth:asc'] })).rows],
  ],
];

function damage(...pieces: string[]) {
  const piece = fc.oneof(
    fc.constantFrom(...pieces).map((text) => Buffer.from(text)),
    fc.uint8Array({ maxLength: 2 }),
  );
  const edits = fc.array(fc.tuple(fc.nat(999), fc.nat(8), piece), { minLength: 1, maxLength: 4 });
  return edits.map(
    (each) => (bytes: Buffer) =>
      each.reduce((text, [place, length, put]) => {
        const at = Math.floor((place * text.length) / 1000);
        return Buffer.concat([text.subarray(0, at), put, text.subarray(at + length)]);
      }, bytes),
  );
}

/** Any error but an `InputError` fails the test. */
async function expectReadOrRefused(work: Promise<unknown>) {
  for (const problem of await problemsOf(work))
    expect(problem).toMatch(/^(\w+\.csv(:\d+)?: |… and )(?!.*(undefined|NaN|\[object)).*$/s);
}

describe('a damaged file is read, or refused with its name', () => {
  const inText = damage(
    ...'",;\t\r\n/|!:-',
    '',
    '\nTotal',
    '__proto__',
    'constructor',
    '99999999999',
    '1E+400',
    '#N/A',
    'sep=',
    ',,,,',
  );

  it.each(READERS)('%s', async (_, bytes, read) => {
    await read(bytes);
    await fc.assert(
      fc.asyncProperty(inText, (spoil) => expectReadOrRefused(read(spoil(bytes)))),
      { numRuns: 200 },
    );
  });

  const rows = [
    ['applicant', 'rank', 'born'],
    [padded(7), 1, asDate(39_538)],
    ['b', 2],
  ];

  it('the XML of a workbook', () => {
    const parts = workbookParts({ Roll: { rows, merges: ['C2:C3'] } });
    const inXml = damage(...'<>"/&9Z-.', '', '<row>', '</c>', '<c>', ' t="s"', ' t="d"', '1E+400', '../');
    return fc.assert(
      fc.asyncProperty(fc.constantFrom(...Object.keys(parts)), inXml, (path, spoil) =>
        expectReadOrRefused(
          readTexts({ applicants: zipOf({ ...parts, [path]: spoil(Buffer.from(parts[path]!)).toString() }) }),
        ),
      ),
      { numRuns: 300 },
    );
  });

  it('the bytes of a workbook, which never give other rows', async () => {
    const bytes = workbookOf(rows);
    const { rows: right } = await readRows(bytes);
    await fc.assert(
      fc.asyncProperty(fc.integer({ min: 4, max: bytes.length - 1 }), fc.nat(255), async (at, byte) => {
        const { rows, problems } = await readRows(Buffer.from(bytes).fill(byte, at, at + 1));
        if (problems.length === 0) expect(rows).toEqual(right);
      }),
      { numRuns: 300 },
    );
  });
});
