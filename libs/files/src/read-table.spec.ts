import { csv, problemsOf, readTexts } from './testing/text-files';

describe('reading a table', () => {
  it.each([
    ['', 'seats.csv: the file is empty. It needs at least a header row.'],
    [
      'programme,category',
      'seats.csv:1: there is no column "seats". A row must name the columns; this one has 2 cells: "programme, category".',
    ],
    ['programme,category,seats,Seats', 'seats.csv:1: column "seats" appears twice. Keep one.'],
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
      'applicants.csv:2: rank "12.000" is not a whole number from 1. Use digits only.',
    ]);
  });

  it('shows the first 50 problems and counts the rest', async () => {
    const rows = Array.from({ length: 70 }, (_, index) => `a${index},x`);
    const problems = await problemsOf(readTexts({ applicants: csv('applicant,rank', ...rows) }));
    expect(problems.slice(49)).toEqual([
      'applicants.csv:51: rank "x" is not a whole number from 1. Use digits only.',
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
