import { codesOf } from './choice-table';
import { type ApplicantDescription, createMarket } from './market';
import { SkippedChoices } from './skipped-choices';

function warningsFor(...descriptions: Omit<ApplicantDescription, 'id'>[]): string[] {
  const { seats, applicants, choices } = createMarket({
    seats: [
      { programme: 'P1', pool: 'female', requires: 'female', category: 'OPEN', seats: 1 },
      { programme: 'P1', pool: 'all', category: 'OPEN', seats: 1 },
      { programme: 'P2', requires: 'female', category: 'OPEN', seats: 1 },
      { programme: 'P3', meritList: 'arts', category: 'OPEN', seats: 1 },
    ],
    applicants: descriptions.map((description, index) => ({ id: `A${index + 1}`, rank: index + 1, ...description })),
  });
  const skipped = new SkippedChoices(seats);
  applicants.forEach((applicant, index) => skipped.examine(applicant, codesOf(choices, index)));
  return skipped.warnings();
}

const under = (category: string) => ({ programme: 'P1', category });

describe('SkippedChoices', () => {
  it('says nothing while each choice adds a contract', () => {
    expect(warningsFor({ choices: ['P1'] }, { category: 'SC', choices: [under('SC'), 'P1'] })).toEqual([]);
  });

  it('counts each reason over all applicants, and names its first case', () => {
    expect(warningsFor({ choices: ['P1', 'P2'] }, { category: 'ST', choices: ['P3', under('SC')] })).toEqual([
      '2 choices are skipped because the applicant is not eligible for any pool of the programme (first: "P2" of applicant "A1").',
      '1 choice is skipped because the applicant has not disclosed the category (first: "P1" of applicant "A2").',
    ]);
  });

  it.each([
    [null, ['P1', 'P1']],
    [null, [under('OPEN'), 'P1']],
    ['SC', ['P1', under('SC')]],
    ['SC', [under('SC'), under('OPEN'), 'P1']],
  ])('finds a repeat when an applicant of category %s lists %j', (category, choices) => {
    expect(warningsFor({ category, choices })).toEqual([
      '1 choice is skipped because an earlier choice already covers it (first: "P1" of applicant "A1").',
    ]);
  });
});
