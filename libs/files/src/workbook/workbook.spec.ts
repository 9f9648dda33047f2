import fc from 'fast-check';
import { convertMatrix } from '../convert/convert-matrix';
import { csv, problemsOf, readRows, readTexts, textSource } from '../testing/text-files';
import { asDate, asOwnDate, asPercentage, padded, workbookOf, workbookParts, zipOf } from '../testing/workbooks';
import { workbookBytes } from './write-workbook';

const ROLL = [
  ['applicant', 'rank'],
  ['a', 1],
];
const OTHER_ROLL = [
  ['applicant', 'rank'],
  ['b', 1],
];
const idsIn = async (applicants: Buffer) => (await readTexts({ applicants })).market.applicants.map(({ id }) => id);

describe('reading a workbook', () => {
  it('gives each cell as its owner sees it', async () => {
    const cells = [
      ...['आशा & <b>', 250310123456, { xml: '><v>2.50310123456E+11</v>' }, { xml: '><v>28.999999999999996</v>' }],
      ...[padded(7), asDate(39538), asOwnDate(39538.5), asPercentage(0.575), null, { xml: ' t="b"><v>1</v>' }],
      { xml: ' t="inlineStr"><is><r><t>two_x000D_</t></r><r><t>runs</t></r><rPh><t>sound</t></rPh></is>' },
      { xml: ' t="str"><f>A1</f><v>worked out</v>' },
    ];
    expect((await readRows(workbookOf([[], cells]))).rows).toEqual([
      [
        2,
        'आशा & <b>',
        '250310123456',
        '250310123456',
        '29',
        '0007',
        '2008-03-31',
        '2008-03-31T12:00:00',
        '57.5%',
        '',
        'TRUE',
        'two\rruns',
        'worked out',
      ],
    ]);
  });

  it('finds each table of one workbook, past notes, an empty form and a hidden copy', async () => {
    const all = zipOf(
      workbookParts({
        Notes: { rows: [['Read me'], ['Applicant', 'her roll number']] },
        Form: { rows: ROLL.slice(0, 1) },
        Old: { rows: OTHER_ROLL, isHidden: true },
        Lists: {
          rows: [
            ['applicant', 'preference', 'programme'],
            ['a', 1, 'P'],
          ],
        },
        Roll: { rows: ROLL },
        Seats: {
          rows: [
            ['programme', 'category', 'seats'],
            ['P', 'OPEN', 1],
          ],
        },
      }),
    );
    const { market } = await readTexts({ seats: all, applicants: all, choices: all });
    expect([
      market.seats.programmes[0]!.id,
      market.applicants.map(({ id }) => id),
      market.choices.codes.length,
    ]).toEqual(['P', ['a'], 1]);
  });

  it('does not choose between two sheets that both have the table', async () => {
    expect(
      await problemsOf(idsIn(zipOf(workbookParts({ North: { rows: ROLL }, South: { rows: OTHER_ROLL } })))),
    ).toEqual([
      'applicants.csv: sheets "North" and "South" could each be the table. Put all its rows on one, and hide or delete the other.',
    ]);
  });

  it('carries a merged name down, but not a merged number of seats', async () => {
    const rows = [
      ['programme', 'category', 'seats'],
      ['P', 'OPEN', 2],
      [null, 'SC', 1],
    ];
    const { market } = await readTexts({ seats: workbookOf(rows, ['A2:A3']) });
    expect(market.seats.rows.map(({ programme, seats }) => [programme, seats])).toEqual([
      ['P', 2],
      ['P', 1],
    ]);
    expect(await problemsOf(readTexts({ seats: workbookOf(rows, ['A2:A3', 'C2:C3']) }))).toEqual([
      'seats.csv:3: seats "2" is merged with the cell above, so it may be for each row or for all. Give each row its own.',
    ]);
  });

  it('converts a matrix whose title, header and colleges are merged', async () => {
    const rows = [
      ['Seats of 2026'],
      ['College Code', 'Branch Code', 'Seats', null, 'Total'],
      [null, null, 'OC', 'BC'],
      [padded(17), 'CS', 2, 1, 3],
      [null, 'ME', 1, null, 1],
    ];
    const { seats, warnings } = await convertMatrix(
      textSource('m.xlsx', workbookOf(rows, ['A1:E1', 'A2:A3', 'B2:B3', 'C2:D2', 'E2:E3', 'A4:A5'])),
    );
    expect(seats.rows.map((row) => `${row.programme} ${row.category} ${row.seats}`)).toEqual([
      '0017-CS OPEN 2',
      '0017-CS BC 1',
      '0017-ME OPEN 1',
      '0017-ME BC 0',
    ]);
    expect(warnings).toEqual([]);
  });

  it.each([
    [[{ xml: '><v>2503101234567890</v>' }, 1], 'applicant "2.50310123456789E+15" has been turned into a number'],
    [[asDate(39538), 1], 'applicant "2008-03-31" is a date'],
    [['a', { xml: '><f>RANK(C2,C:C)</f><v/>' }], 'rank "#UNCALCULATED!" is what a spreadsheet shows'],
    [['a', { xml: ' t="e"><v>#N/A</v>' }], 'rank "#N/A" is what a spreadsheet shows'],
  ])('refuses the row %j', async (row, cause) => {
    expect(await problemsOf(idsIn(workbookOf([ROLL[0]!, row])))).toEqual([
      expect.stringContaining(`applicants.csv:2: ${cause}`),
    ]);
  });

  it.each([
    ['cut short', workbookOf(ROLL).subarray(0, -30), 'this workbook is damaged'],
    ['another archive', zipOf({ 'roll.csv': csv('applicant,rank') }), 'this is an archive or a document'],
    [
      'made to swell through entities',
      zipOf({
        ...workbookParts({ S: { rows: ROLL } }),
        'xl/texts.xml': '<!DOCTYPE sst [<!ENTITY a "aaaa">]><sst><si><t>&a;</t></si></sst>',
      }),
      'this workbook is damaged',
    ],
  ])('refuses one that is %s', async (_, bytes, cause) => {
    expect((await readRows(bytes)).problems).toEqual([expect.stringContaining(`f.csv: ${cause}`)]);
  });
});

describe('writing a workbook', () => {
  it('reads back any text and number', () => {
    const piece = fc.constantFrom(...`0'=+-@"<&\r\n\x01 அ😀`, '_x0041_', '="7"');
    const cell = fc.oneof(
      fc.string({ unit: piece, maxLength: 5 }).map((text) => text.trim()),
      fc.nat(),
    );
    return fc.assert(
      fc.asyncProperty(fc.array(cell), async (cells) => {
        const bytes = Buffer.concat([...workbookBytes('t', [['id', ...cells, 'end']])]);
        expect((await readRows(bytes)).rows).toEqual([[1, 'id', ...cells.map(String), 'end']]);
      }),
    );
  });

  it('loses no row between pieces', async () => {
    const rows = Array.from({ length: 3000 }, (_, index) => [`A${index}`, index]);
    expect((await readRows(Buffer.concat([...workbookBytes('t', rows)]))).rows).toEqual(
      rows.map((row, at) => [at + 1, ...row.map(String)]),
    );
  });

  it('refuses more than Excel holds', () => {
    expect(() => [...workbookBytes('t', [['a'], ['x'.repeat(32_768)]])]).toThrow(
      't.xlsx: a cell of row 2 is over the limit of 32,767 characters',
    );
    expect(() => [...workbookBytes('t', new Array(1_048_577).fill([]))]).toThrow(
      't.xlsx: the table is over the limit of 1,048,576 rows',
    );
  });
});
