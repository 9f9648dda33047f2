import type { Kind } from './upload-form';

type Rows = readonly (readonly (string | number)[])[];

const [PHYSICS, HISTORY] = ['Example B.Sc. Physics', 'Example B.A. History'];

/** An address at example.org reaches nobody. No mobile number is sure to, so those are left blank. */
const PERSON = ['Application No', 'Name', 'Email', 'Mobile', 'Gender', 'Category', 'PwD'];
const person = (n: number, gender: string, category: string, pwd: string): string[] => [
  ...[`EXAMPLE-${n}`, `Example Applicant ${n}`, `applicant${n}@example.org`, ''],
  ...[gender, category, pwd],
];
const PEOPLE = [
  person(1, 'Female', 'General', 'No'),
  person(2, 'Male', 'OBC', 'Yes'),
  person(3, 'Female', 'SC', 'No'),
  person(4, 'Male', 'ST', 'No'),
  person(5, 'Male', 'EWS', 'No'),
];

/** Nothing in them is what Excel would change: no id is a number, and no day could be a month. */
export const TEMPLATES = {
  intake: [
    ['Department', 'Course', 'Intake', 'Aliases'],
    ['Example Science', PHYSICS, 40, 'Bhautiki; भौतिकी'],
    ['Example Arts', HISTORY, 60, ''],
  ],
  seats: [
    ['Institute', 'Course', 'Category', 'Seats', 'reserve:women', 'reserve:PwD'],
    ['Example Science', PHYSICS, 'OPEN', 20, 6, 1],
    ['Example Science', PHYSICS, 'OBC', 11, 3, 1],
    ['Example Science', PHYSICS, 'SC', 6, 2, 0],
    ['Example Science', PHYSICS, 'ST', 3, 1, 0],
    ['Example Arts', HISTORY, 'OPEN', 54, 16, 3],
    ['Example Arts', HISTORY, 'EWS', 6, 2, 0],
  ],
  marks: [
    [...PERSON, 'Marks', 'Date of Birth'],
    ...PEOPLE.map((one, at) => [...one, [91.5, 88, 88, 76.25, 69][at]!, `2008-0${at + 1}-2${at}`]),
  ],
  ranks: [[...PERSON, 'Rank'], ...PEOPLE.map((one, at) => [...one, at + 1])],
  choices: [
    ['Application No', 'Choice 1', 'Choice 2'],
    ...PEOPLE.map(([id], at) => [id!, ...(at % 2 === 0 ? [PHYSICS, HISTORY] : [HISTORY, ''])]),
  ],
} satisfies Record<string, Rows>;

export const TEMPLATES_FOR: Record<Kind, readonly (keyof typeof TEMPLATES)[]> = {
  seats: ['intake', 'seats'],
  applicants: ['marks', 'ranks'],
  ranks: [],
  choices: ['choices'],
};
