import { csv, padded, problemsOf, textSource, workbookOf } from '@avantan/tables/testing';
import { convertMatrix } from './convert-matrix';

async function convert(...lines: string[]): Promise<{ rows: string[]; warnings: readonly string[] }> {
  const { seats, warnings } = await convertMatrix(textSource('m.csv', csv(...lines)));
  return {
    rows: seats.rows.map((row) => [row.institute, row.programme, row.title, row.category, row.seats].join('|')),
    warnings,
  };
}

describe('converting a matrix with a column for each category', () => {
  it('takes ids from codes, and joins wrapped names', async () => {
    expect(
      await convert(
        '"COLLEGE\nCODE",COLLEGE NAME,"BRANCH\nCODE",BRANCH NAME,OC,BC,"OBC\n(NCL)",TOTAL',
        '007,Hill,CS,"Computer\nScience",3,-,1,4',
      ),
    ).toEqual({
      rows: [
        '007|007-CS|Computer Science|OPEN|3',
        '007|007-CS|Computer Science|BC|0',
        '007|007-CS|Computer Science|OBC|1',
      ],
      warnings: [],
    });
  });

  it('takes ids from names where there are no codes', async () => {
    const { rows } = await convert(
      'Name of the Institute,Course,UR,Intake',
      'Hill College Rampur,Civil Engineering,2,2',
    );
    expect(rows).toEqual([
      expect.stringMatching(/^Hill College Rampur\|HC-RAMPUR-CE-[0-9a-f]{5}\|Civil Engineering\|OPEN\|2$/),
    ]);
  });

  it('passes over repeated headers and sums, and warns of a sum that is off', async () => {
    const header = 'inst_code,branch_code,GM,total';
    expect(
      await convert(header, '1,A,2,2', '1,Total,2,2', header, '2,A,3,3', '2 Total,,3,3', 'Grand Total,,6,6'),
    ).toEqual({
      rows: ['1|1-A||GM|2', '2|2-A||GM|3'],
      warnings: ['m.csv:7: this row sums 6 seats, but those above it hold 0. Look for a missing row.'],
    });
  });

  it('reads a title, a header of two rows, and a college that was merged over its rows', async () => {
    const header = ['College Code;Branch Code;Seats;;Total', ';;OC;BC;'];
    expect(await convert('Course;B.E.', ...header, '1;A;1,200;NA;1 200', ';B;2;1;3', ...header, '2;A;1;;1')).toEqual({
      rows: ['1|1-A||OPEN|1200', '1|1-A||BC|0', '1|1-B||OPEN|2', '1|1-B||BC|1', '2|2-A||OPEN|1', '2|2-A||BC|0'],
      warnings: ['m.csv:5: from here on, a blank name is taken from the row above, as under a merged cell.'],
    });
  });

  it('refuses seats above the header', async () => {
    expect(await problemsOf(convert('A,2,2', 'Branch Code,OC,Total', 'B,1,1'))).toEqual([
      'm.csv:2: the header is below line 1, which looks like a row of the table. Move that row down, or delete it.',
    ]);
  });

  it('says what it made of each column that it does not know', async () => {
    expect(await convert('Sl. No.,Course Code,District,GM,PwD', '1,A,Rampur,2,1')).toEqual({
      rows: ['|A||GM|2', '|A||PwD|1'],
      warnings: [
        'm.csv:1: column "Sl. No." is ignored, as its name is not that of a category.',
        'm.csv:1: column "District" is ignored, as it holds no numbers.',
        'm.csv:1: column "PwD" is taken as a category. If it is a reserve inside categories, move it to a reserve: column of the result.',
        'm.csv:1: there is no total column to check against. Make sure that each of these is a category: "GM", "PwD".',
      ],
    });
  });

  it.each([
    [
      '1,B,2,1,4',
      'total is 4, but the categories (OPEN 2, BC 1) add up to 3. Correct a number, or delete a column that is not a category.',
    ],
    ['1,B,2,one,3', 'BC "one" is not a whole number from 0. Use digits only.'],
    ['1,,2,1,3', 'Branch Code is blank. Fill it in on every row.'],
    ['1,A,2,1,3', 'programme "1-A" is also on line 2. Merge the two rows, or give them different codes or titles.'],
  ])('refuses the row %s', async (row, problem) => {
    expect(await problemsOf(convert('College Code,Branch Code,OC,BC,Total', '1,A,2,1,3', row))).toEqual([
      `m.csv:3: ${problem}`,
    ]);
  });

  it.each([
    [
      'College,OC',
      'Hill,1',
      'no column names the programme. Call it "branch code" or "branch name". A row must name the columns; this one has 2 cells: "College, OC".',
    ],
    ['Branch,Course,OC', 'A,B,1', 'columns "Branch" and "Course" mean the same. Keep one.'],
    ['Branch,OC,General', 'A,1,1', 'columns "OC" and "General" are one category. Keep one.'],
    ['Branch,OC,', 'A,1,1', 'column 3 has no name. Name it, or delete it.'],
    ['Branch,Total', 'A,1', 'no column holds seats. Add one for each category, such as OPEN or SC.'],
  ])('refuses the header %s', async (header, row, problem) => {
    expect(await problemsOf(convert(header, row))).toEqual([`m.csv:1: ${problem}`]);
  });
});

describe('reading a workbook', () => {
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
});
