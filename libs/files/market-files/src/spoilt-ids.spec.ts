import { Findings } from '@avantan/tables';
import { csv, problemsOf, textSource } from '@avantan/tables/testing';
import { checkNewcomers, readApplicants } from './roll/applicants-file';
import { readTexts } from './testing/read-texts';

const MARKET = {
  seats: csv('programme,category,seats', '01,OPEN,1'),
  applicants: csv('applicant,rank', '007,1', '8,2', 'José,3'),
};
const choices = (row: string) => ({ choices: csv('applicant,preference,programme', row) });

describe('an id that a spreadsheet has spoilt', () => {
  it.each([
    [
      { applicants: csv('applicant,rank', '2.5031E+11,1') },
      'applicants.csv:2: applicant "2.5031E+11" has been turned into a number',
    ],
    [
      { seats: csv('programme,category,seats', '1.00E+05,OPEN,1') },
      'seats.csv:2: programme "1.00E+05" has been turned into a number',
    ],
    [choices('"2,5031E+11",1,01'), 'choices.csv:2: applicant "2,5031E+11" has been turned into a number'],
    [
      choices('7,1,01'),
      'applicant "7" is not on the roll, but "007" is: a spreadsheet may have dropped the leading zeros',
    ],
    [
      choices('008,1,01'),
      'applicant "008" is not on the roll, but "8" is: a spreadsheet may have dropped the leading zeros',
    ],
    [
      choices('8.0,1,01'),
      'applicant "8.0" is not on the roll, but "8" is: a spreadsheet may have taken one for a number',
    ],
    [choices("'007,1,01"), `applicant "'007" is not on the roll, but "007" is. Take off the apostrophe`],
    [
      choices('8,1,1'),
      'programme "1" is not in the seat matrix, but "01" is: a spreadsheet may have dropped the leading zeros',
    ],
    [
      { held: csv('applicant,programme,category', '7,01,OPEN') },
      'held.csv:2: applicant "7" is not on the roll, but "007" is',
    ],
  ])('is named in %j', async (texts, problem) => {
    expect(await problemsOf(readTexts({ ...MARKET, ...texts }))).toEqual([expect.stringContaining(problem)]);
  });

  it('is not one that Unicode only spells in another way', async () => {
    const { market } = await readTexts({ ...MARKET, ...choices('Jose\u0301,1,01') });
    expect([...market.choices.starts]).toEqual([0, 0, 0, 1]);
  });

  it('does not enrol an applicant a second time, unless the roll lists both', async () => {
    const problemsWith = async (...ids: string[]) => {
      const findings = new Findings();
      checkNewcomers((await readApplicants(textSource('r.csv', csv('applicant', ...ids)), findings))!, ['007']);
      return findings.problems.list();
    };
    expect(await problemsWith('7', '8')).toEqual([
      expect.stringContaining('r.csv:2: applicant "7" is not on the roll, but "007" is'),
    ]);
    expect(await problemsWith('7', '007')).toEqual([]);
  });
});
