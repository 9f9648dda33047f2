import { asDate, type SheetCell, workbookOf } from '@avantan/tables/testing';
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';

/** Each course's department, and its share of the seats. */
const COURSES = [
  ['Physical Sciences', 'B.Sc. Physics', 0.2],
  ['Physical Sciences', 'B.Sc. Chemistry', 0.15],
  ['Mathematics', 'B.Sc. (Hons.) Mathematics', 0.15],
  ['Commerce', 'B.Com.', 0.3],
  ['Humanities', 'B.A. History', 0.2],
] as const;
const CATEGORIES = { General: 35, 'OBC-NCL': 30, SC: 16, ST: 9, EWS: 10 };
const EXCEL_DAY_OF_2008 = 39_448;

const file = (name: string, buffer: Buffer) => ({ name, mimeType: 'application/octet-stream', buffer });

/** A college's own three spreadsheets, for `count` made-up applicants and about two seats for every five of them. */
export function registrarsSheets(count: number, seed = 1) {
  const random = xoroshiro128plus(seed);
  const between = (least: number, most: number) => uniformInt(random, least, most);
  const categories = Object.entries(CATEGORIES).flatMap(([name, share]) => Array<string>(share).fill(name));
  const courses = COURSES.map(([department, name, share]) => ({
    department,
    name,
    intake: Math.round(count * 0.4 * share),
  }));
  const applicants = Array.from({ length: count }, (_, at) => {
    const number = String(at + 1).padStart(4, '0');
    const liking = courses.map(({ name }) => ({ name, by: between(0, 999) })).sort((one, other) => one.by - other.by);
    return {
      id: `UG27-${number}`,
      name: `Sample Applicant ${number}`,
      isWoman: between(0, 99) < 45,
      category: categories[between(0, 99)]!,
      isPwd: at % 14 === 3,
      email: `ug27-${number}@example.org`,
      mobile: 9_000_000_001 + at,
      marks: between(450, 990) / 10,
      maths: between(35, 100),
      born: EXCEL_DAY_OF_2008 + between(0, 700),
      choices: liking.slice(0, between(2, 4)).map(({ name }) => name),
    };
  });
  // The last two are level on everything, so there is always a tie.
  const { marks, maths, born } = applicants.at(-2)!;
  Object.assign(applicants.at(-1)!, { marks, maths, born });

  const roll: SheetCell[][] = [
    ['Example College: applications for undergraduate admission'],
    [],
    // prettier-ignore
    ['S.No.', 'Application No', 'Candidate Name', 'Gender', 'Category', 'PwD', 'Email ID', 'Mobile No.', '12th Marks (%)', 'Maths', 'Date of Birth'],
    ...applicants.map((one, at) => [
      ...[at + 1, one.id, one.name, (one.isWoman ? 'Female' : 'Male').slice(0, at % 5 === 0 ? 1 : undefined)],
      ...[one.category, one.isPwd ? 'Yes' : 'No', one.email, one.mobile, one.marks, one.maths, asDate(one.born)],
    ]),
  ];
  const intake = [['Department', 'Course', 'Intake'], ...courses.map((course) => Object.values(course))];
  const answers = [
    ['Timestamp', 'Application No', ...[1, 2, 3, 4].map((n) => `Preference ${n}`)],
    ...applicants.map(({ id, choices }) => ['15/06/2027 10:30:00', id, ...[0, 1, 2, 3].map((at) => choices[at] ?? '')]),
  ];
  return {
    applicants,
    courses,
    files: {
      seats: file('intake.xlsx', workbookOf(intake)),
      applicants: file('applications.xlsx', workbookOf(roll, ['A1:K1'])),
      choices: file('form responses.csv', Buffer.from(answers.map((row) => row.join()).join('\r\n'))),
    },
  };
}
