import { asDate, type SheetCell, workbookOf } from '@avantan/tables/testing';
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import type { Browser } from 'playwright-core';
import { DESKTOP, linkFor, Visitor } from '../testing/browser';
import type { Platform } from '../testing/platform';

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
      // The last two are level on everything, so there is always a tie.
      born: EXCEL_DAY_OF_2008 + between(0, 700),
      choices: liking.slice(0, between(2, 4)).map(({ name }) => name),
    };
  });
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

export const COLLEGE = { authority: 'Example College', place: 'Room 12, Main Building', lottery: '17 42 08' };

/**
 * From the first page to the step "Schedule": a new counselling, whose departments check documents, with a third of
 * each category's seats for women. It is left unlisted. Returns its id.
 */
export async function setUpWith(registrar: Visitor, { files }: ReturnType<typeof registrarsSheets>, title: string) {
  const { page } = registrar;
  const field = (label: string) => page.getByLabel(label, { exact: true });
  const choose = (name: keyof typeof files) => page.locator(`input[name=${name}]`).setInputFiles(files[name]);
  const apply = async (next: string) => {
    await registrar.act('Apply');
    await registrar.follow(`Next: ${next}`);
  };

  await registrar.act('New counselling', { Title: title });
  await registrar.follow('Go on: Your authority');
  await field('Name of the college or authority').fill(COLLEGE.authority);
  await field('Helpline').fill('admissions@example.org');
  await field('Where to report').fill(COLLEGE.place);
  await field('What to bring').fill('Your marksheet and certificates');
  for (const form of await page.locator('main form').all()) {
    await form.getByRole('button', { name: 'Save' }).click();
    await form.getByText('Saved', { exact: true }).waitFor();
  }

  await registrar.follow('Next: Rules');
  await registrar.act('Answer a few questions', {
    'Yes, by the department or institute of her seat, and again if she moves to another': true,
  });

  await registrar.follow('Next: Seats');
  await choose('seats');
  await field('What this file has').selectOption('totals');
  await field('Women %').fill('33');
  await apply('Applicants');

  await choose('applicants');
  await field('Column of marks').selectOption('12th Marks (%)');
  for (const [at, column] of ['Maths', 'Date of Birth'].entries()) {
    await registrar.press('Add a tie-breaker');
    await field(`Tie-breaker ${at + 1}`).selectOption(column);
  }
  await page.getByRole('button', { name: 'Set a lottery for ties' }).waitFor();
  // A browser logs each refused check, here for the tie.
  registrar.faults.splice(0, Infinity, ...registrar.faults.filter((fault) => !fault.includes('status of 400')));
  await registrar.act('Set a lottery for ties', { 'Text for the lottery': COLLEGE.lottery });
  await apply('Choices');

  await choose('choices');
  await apply('Schedule');
  return /\/c\/([^/]+)/.exec(page.url())![1]!;
}

export function setUpSuite(platform: () => Platform, browser: () => Browser) {
  it("sets a counselling up from a registrar's own sheets, and says what is missing before it opens", async () => {
    const [registrar, sheets] = [await Visitor.on(browser(), DESKTOP), registrarsSheets(50)];
    await registrar.page.goto(await linkFor(platform().api()));
    const id = await setUpWith(registrar, sheets, 'स्नातक प्रवेश २०२७');
    const api = platform().api().of(id);
    const { applicants, ...state } = await api.read(`institutes profile { listed authority } policy { tieSeed }
      participation { listed } applicants(first: 50) { nodes { id name category horizontal ranks { rank } } }`);

    expect({ id, ...state }).toEqual({
      id: 'snatak-pravesh-2027',
      institutes: expect.arrayContaining(sheets.courses.map(({ department }) => department)),
      profile: { listed: false, authority: COLLEGE.authority },
      policy: { tieSeed: COLLEGE.lottery },
      participation: { listed: 50 },
    });
    const merit = (one: any, other: any) => other.marks - one.marks || other.maths - one.maths || one.born - other.born;
    expect(applicants.nodes.map((one: any) => ({ ...one, horizontal: one.horizontal.toSorted() }))).toEqual(
      sheets.applicants.map((one) => ({
        id: one.id,
        name: one.name,
        category: one.category === 'General' ? null : one.category.replace('-NCL', ''),
        horizontal: [...(one.isPwd ? ['PwD'] : []), ...(one.isWoman ? ['women'] : [])],
        ranks: [{ rank: 1 + sheets.applicants.filter((other) => merit(other, one) < 0).length }],
      })),
    );

    await registrar.follow('Open it: To do');
    await registrar.sees('Schedule: No round is scheduled.');
    await registrar.inspect('the last step');
    await registrar.act('Open it to the public');
    expect((await api.read('profile { listed }')).profile.listed).toBe(true);
    await registrar.leave();
  });
}
