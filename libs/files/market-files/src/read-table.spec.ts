import { Findings } from '@avantan/tables';
import { csv, problemsOf, textSource } from '@avantan/tables/testing';
import { readApplicants } from './roll/applicants-file';
import { readTotals } from './seats/totals-file';
import { readTexts } from './testing/read-texts';

describe('reading a table', () => {
  it.each([
    ['', 'seats.csv: the file is empty. It needs at least a header row.'],
    [
      'programme,category',
      'seats.csv:1: there is no column "seats". A row must name the columns; this one has 2 cells: "programme", "category". If one is the seats, say so: --map "seats: COLUMN is seats".',
    ],
    [
      'programme,category,seats,Seats',
      'seats.csv:1: column "seats" appears twice. Say which is meant: --map "seats: column 3 is seats" or --map "seats: column 4 is seats".',
    ],
    [
      csv('programme,category,seats', 'P,OPEN,1', 'P,SC,1,200'),
      'seats.csv:3: this row has 4 cells and the header 3. Put quotation marks around text with commas.',
    ],
  ])('names the cause in %j', async (seats, problem) => {
    expect(await problemsOf(readTexts({ seats }))).toEqual([problem]);
  });

  it('takes 12.0 for 12, but not 12.000, which could be thousands', async () => {
    const { market } = await readTexts({ applicants: csv('applicant,rank', 'a,12.0') });
    expect(market.applicants.map(({ ranks }) => ranks)).toEqual([{ '': 12 }]);
    expect(await problemsOf(readTexts({ applicants: csv('applicant,rank', 'a,12.000') }))).toEqual([
      'applicants.csv:2: rank "12.000" is not a whole number from 1. Correct it.',
    ]);
  });

  it.each([
    [
      ['a,1', 'applicant,rank', 'b,2'],
      '2: the header is below line 1, which looks like a row of the table. Move the header above it.',
    ],
    [
      ['Roll No,Application Number,rank', 'a,b,1'],
      '1: columns "Roll No" and "Application Number" could each be the applicant. Say which is meant: --map "applicants: Roll No is applicant" or --map "applicants: Application Number is applicant".',
    ],
    [
      ['applicant,rank,tags', 'a,1,', 'b,1,234,'],
      '3: this row has 4 cells and the header 3. Put quotation marks around text with commas.',
    ],
    [
      ['applicant,rank,tags', 'a,1,#REF!'],
      '2: tags "#REF!" is what a spreadsheet shows when it has no value. Mend the cell there, or leave it blank.',
    ],
  ])('does not guess at the roll %j', async (lines, problem) => {
    expect(await problemsOf(readTexts({ applicants: csv(...lines) }))).toEqual([`applicants.csv:${problem}`]);
  });

  it('says which rows it took for sums or notes', async () => {
    const { market, warnings } = await readTexts({
      seats: csv('S.No,programme,category,seats', '1,P1,OPEN,1', '2,P1,Total,1', 'Total,,,1'),
      applicants: csv('applicant,rank', 'Totalkar,1', 'Note: this list is provisional'),
    });
    expect([market.seats.rows.length, market.applicants.map(({ id }) => id)]).toEqual([1, ['Totalkar']]);
    expect(warnings).toEqual([
      'seats.csv:3: "Total" is skipped as a row of sums, with 1 more row like it.',
      'applicants.csv:3: "Note: this list is provisional" is skipped as a note.',
    ]);
  });

  it.each(['HILL Total', 'HILL (Sub-total)', 'Total for HILL', 'Total - HILL', 'Grand total of all'])(
    'does not take %s for a programme',
    async (label) => {
      const findings = new Findings();
      const text = csv('programme,seats', 'Total Quality Management,2', 'TOTAL-CS,3', `${label},5`);
      const totals = await readTotals(textSource('t.csv', text), findings);
      expect(totals.map(({ programme }) => programme)).toEqual(['Total Quality Management', 'TOTAL-CS']);
      expect(findings.warnings).toEqual([`t.csv:4: "${label}" is skipped as a row of sums.`]);
    },
  );

  it('warns of a column of seats that looks like a reserve', async () => {
    expect((await readTexts({ seats: csv('programme,category,seats,PwD', 'P,OPEN,2,1') })).warnings).toEqual([
      'seats.csv:1: column "PwD" is ignored. If it is a reserve among the seats: --map "seats: PwD is reserve:PwD". If it has further seats: --map "seats: PwD is type:PwD".',
    ]);
  });

  it('takes each cell of a bundle as it stands', async () => {
    const text = csv('applicant,rank,horizontal', 'Total,1,NA', '1E+5,2,');
    const roll = await readApplicants({ ...textSource('applicants.csv', text), isVerbatim: true }, new Findings());
    expect(roll!.entries).toEqual([
      { id: 'Total', ranks: { '': 1 }, horizontal: ['NA'] },
      { id: '1E+5', ranks: { '': 2 }, horizontal: [] },
    ]);
  });

  it('shows the first 50 problems and counts the rest', async () => {
    const rows = Array.from({ length: 70 }, (_, index) => `a${index},x`);
    const problems = await problemsOf(readTexts({ applicants: csv('applicant,rank', ...rows) }));
    expect(problems.slice(49)).toEqual([
      'applicants.csv:51: rank "x" is not a whole number from 1. Correct it or, if it stands for none, say so: --map "applicants: rank=x is NA".',
      '… and 20 more problems.',
    ]);
  });

  it('reports the problems of all the files together', async () => {
    const problems = await problemsOf(
      readTexts({
        seats: csv('programme,category,seats', 'P,OPEN,x'),
        applicants: csv('applicant,rank', 'a,x'),
        choices: csv('applicant,preference,programme', 'a,x,P'),
        held: csv('applicant,programme,category', 'x,P,OPEN'),
      }),
    );
    expect(problems.map((problem) => problem.split(': ')[0])).toEqual([
      'seats.csv:2',
      'applicants.csv:2',
      'choices.csv:2',
      'held.csv:2',
    ]);
  });
});
