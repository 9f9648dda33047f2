import { asDate, problemsOf, workbookOf, workbookParts, zipOf } from '@avantan/tables/testing';
import { readTexts } from './testing/read-texts';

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
      'applicants.csv: sheets "North" and "South" could each be the table. If each has a part of it, copy all the rows to a new one. Say which is meant: --map "applicants: the sheet is North" or --map "applicants: the sheet is South".',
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
});
