import type { Visitor } from '../testing/browser';
import type { registrarsSheets } from './sheets';

export const COLLEGE = { authority: 'Example College', place: 'Room 12, Main Building', lottery: '17 42 08' };

/**
 * From the page that welcomes her to the step "Schedule": a new counselling, whose departments check documents, with a third of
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
