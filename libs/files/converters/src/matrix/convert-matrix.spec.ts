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
    const header = 'inst_code,branch_code,OC,total';
    expect(
      await convert(header, '1,A,2,2', '1,Total,2,2', header, '2,A,3,3', '2 Total,,3,3', 'Grand Total,,6,6'),
    ).toEqual({
      rows: ['1|1-A||OPEN|2', '2|2-A||OPEN|3'],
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
      'm.csv:2: the header is below line 1, which looks like a row of the table. Move the header above it. If it is only a title, say so: --map "seats: line 1 is ignored".',
    ]);
  });

  it('says what it made of each column that it does not know', async () => {
    expect(await convert('Sl. No.,Course Code,District,GM,BC,PwD', '1,A,Rampur,2,3,1')).toEqual({
      rows: ['|A||OPEN|2', '|A||BC|3', '|A||PwD|1'],
      warnings: [
        'm.csv:1: column "District" is ignored, as it holds no numbers of seats.',
        'm.csv:1: "GM" is taken as OPEN. If it is a category of its own, say so: --map "seats: GM is category:GM".',
        'm.csv:1: column "PwD" is taken as a category. If it is a reserve inside one, say so: --map "seats: PwD is category:OPEN; type:PwD" for further seats, or --map "seats: PwD is category:OPEN; reserve:PwD" for seats that are counted there already.',
        'm.csv:1: column "Sl. No." is ignored, as its name is not that of a category. If it is one, say so: --map "seats: Sl. No. is category:NAME".',
        'm.csv:1: there is no total column to check against. Make sure that each of these is a category: "BC", "PwD". Set aside one that is not, as in --map "seats: PwD is ignored".',
      ],
    });
  });

  it.each([
    ['1,B,2,1,4', 'total is 4, but the categories (OPEN 2, BC 1) add up to 3. Correct one of the numbers.'],
    [
      '1,B,2,one,3',
      'BC "one" is not a whole number from 0. Correct it or, if it stands for none, say so: --map "seats: BC=one is NA".',
    ],
    [
      '1,,2,1,3',
      'this row names no programme. Give it one or, if it only sums others, say so: --map "seats: line 3 is ignored".',
    ],
    [
      '1,A,2,1,3',
      'programme "1-A" is also on line 2. If they are two programmes, give them different codes or titles.',
    ],
  ])('refuses the row %s', async (row, problem) => {
    expect(await problemsOf(convert('College Code,Branch Code,OC,BC,Total', '1,A,2,1,3', row))).toEqual([
      `m.csv:3: ${problem}`,
    ]);
  });

  it.each([
    [
      'College,OC',
      'Hill,1',
      'no column names the programme. A row must name the columns; this one has 2 cells: "College", "OC". Say which does: --map "seats: College is programme".',
    ],
    [
      'Branch,Course,OC',
      'A,B,1',
      'columns "Branch" and "Course" could each be the title. Say which is, or give both to join them: --map "seats: Branch is title" or --map "seats: Course is title".',
    ],
    [
      'Branch,OC,General',
      'A,1,1',
      'columns "OC" and "General" seem to hold the same seats. Say what the second is: --map "seats: General is category:NAME" or --map "seats: General is category:OPEN; type:NAME" or, if it only sums others, --map "seats: General is ignored".',
    ],
    [
      'Branch,OC,',
      'A,1,1',
      'column 3 has no name. Name it, or say what it is: --map "seats: column 3 is ignored" or --map "seats: column 3 is seats" or --map "seats: column 3 is total" or --map "seats: column 3 is category:NAME" or --map "seats: column 3 is institute".',
    ],
    [
      'Branch,Year',
      'A,1',
      'no column holds seats. A row must name the columns; this one has 2 cells: "Branch", "Year". Say which does: --map "seats: Year is seats".',
    ],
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

it('carries aliases to each row of their programme, and takes them for no label', async () => {
  const file = csv('Branch Code,Aliases,OPEN,SC', 'CS,Computing; SC,2,1', 'ME,,3,1');
  const { seats, warnings } = await convertMatrix(textSource('m.csv', file));
  expect([warnings, ...seats.rows.map(({ aliases }) => aliases)]).toEqual([
    [],
    ['Computing', 'SC'],
    ['Computing', 'SC'],
    undefined,
    undefined,
  ]);
});
