import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Bench } from '../bench';
import { type Figure, median } from '../figure';
import { Deployment } from '../platform/deployment';
import { runRound } from '../platform/rounds';
import { launchChromium, Phone } from './phone';

const ID = 'portal';
const [SHORT, LONG] = [30, 500];
const TURNS = 5;

type Timings = Record<string, number[]>;

/** What an applicant does to a long list on a slow phone, against the same with a short one. */
export async function* choiceFilling(bench: Bench): AsyncIterable<Figure> {
  const browser = await launchChromium();
  const platform = new Deployment('one machine');
  try {
    await platform.start();
    const programmes = await prepare(bench, platform);
    const timeWith = async (size: number): Promise<Timings> => {
      const choices = programmes.slice(-size).map((id) => `{ programme: ${JSON.stringify(id)} }`);
      await platform.graphql(
        `mutation { submitChoices(input: { counselling: "${ID}", applicant: "her", choices: [${choices.join()}] }) { id } }`,
      );
      const token = await platform.token({ role: 'applicant', subject: 'her', counselling: ID, applicant: 'her' });
      const phone = await Phone.open(browser);
      await phone.page.goto(`${platform.url}/portal/sign-in#token=${token}`);
      await phone.page.getByRole('link', { name: 'Open your list' }).click();
      return { ...(await ordering(phone)), ...(await adding(phone, programmes.length)) };
    };
    const [short, long] = [await timeWith(SHORT), await timeWith(LONG)];
    for (const [what, times] of Object.entries(long)) {
      yield {
        what: `portal: ${what}, ${LONG} choices / ${SHORT}`,
        ratio: median(times) / median(short[what]!),
        detail: `median ${median(times).toFixed(0)} ms, slowest of ${times.length} ${Math.max(...times).toFixed(0)} ms`,
      };
    }
  } finally {
    await browser.close();
    await platform.discard();
  }
}

/** A published round, an open one, and a newcomer who is on every merit list. Returns the programmes open to her. */
async function prepare(bench: Bench, platform: Deployment): Promise<string[]> {
  const workload = await bench.workload(2000, 5);
  const roll = readFileSync(workload.applicants, 'utf8');
  const own: Record<string, string> = { applicant: 'her', category: 'OBC', horizontal: '', tags: 'female' };
  const row = roll
    .split(/\r?\n/, 1)[0]!
    .split(',')
    .map((column) => own[column] ?? '5000');
  const applicants = join(platform.folder, 'applicants.csv');
  writeFileSync(applicants, `${roll}${row.join()}\n`);

  await platform.graphql(`mutation { createCounselling(input: { counselling: "${ID}", title: "Bench" }) { id } }`);
  await platform.import(ID, { ...workload, applicants });
  await runRound(platform, [], ID);
  await platform.graphql(
    `mutation { scheduleRound(input: { counselling: "${ID}", closesAt: "2999-01-01T00:00Z" }) { number } }`,
  );
  const { counselling } = await platform.graphql<{
    counselling: { application: { prospects: { nodes: { programme: string }[] } } };
  }>(
    `{ counselling(id: "${ID}") { application(applicant: "her") { prospects(first: 1000) { nodes { programme } } } } }`,
  );
  const programmes = counselling.application.prospects.nodes.map(({ programme }) => programme);
  if (programmes.length <= LONG) throw new Error(`The portal's benchmark needs more than ${LONG} programmes.`);
  console.error(`She is eligible for ${programmes.length} programmes.`);
  return programmes;
}

async function ordering(phone: Phone): Promise<Timings> {
  const { page } = phone;
  const row = page.locator('[aria-posinset="2"]');
  // On a phone only the row that is open has arrows.
  await row.locator('.row-text').click();
  const timings = {
    'moving by an arrow': await responses(phone, () => page.getByRole('button', { name: / down$/ }).click()),
    'moving by a key': await responses(phone, () => row.locator('.grip').press('ArrowDown')),
    'moving to a typed place': await responses(phone, async () => {
      await row.locator('input').fill('9999');
      await page.keyboard.press('Enter');
    }),
    undoing: await responses(phone, () => page.locator('[aria-label=Undo]').click()),
  };
  const grip = row.locator('.grip');
  await page.evaluate('scrollTo(0, 150)');
  await grip.hover();
  const { x, y } = (await grip.boundingBox())!;
  await page.mouse.down();
  const dragging = await phone.frames(() => page.mouse.move(x + 20, y + 200, { steps: 45 }));
  await page.locator('[data-dragging=true]').waitFor();
  await page.mouse.up();
  return { ...timings, 'a frame of dragging': dragging, 'a frame of scrolling the list': await scrolling(phone) };
}

async function adding(phone: Phone, eligible: number): Promise<Timings> {
  const { page } = phone;
  await page.getByRole('tab', { name: 'Add programmes' }).click();
  await page.getByText(`${eligible} programmes`).waitFor();
  const search = page.locator('[type=search]');
  const timings = {
    'ticking a programme': await responses(phone, () => page.locator('.offer label').first().click()),
    'a letter of a search': await responses(phone, (turn) => search.press('engin'[turn]!)),
  };
  await search.fill('');
  const scrolled = await scrolling(phone);
  const addingAll: number[] = [];
  while (addingAll.length < TURNS) {
    addingAll.push(await phone.response(() => page.getByText(/^Add all/).click()));
    await page.locator('[aria-label=Undo]').click();
  }
  return { ...timings, 'adding all the rest': addingAll, 'a frame of scrolling the programmes': scrolled };
}

async function responses(phone: Phone, act: (turn: number) => Promise<unknown>): Promise<number[]> {
  const times: number[] = [];
  while (times.length < TURNS) times.push(await phone.response(() => act(times.length)));
  return times;
}

/** At 30 px a frame, which is a brisk flick. */
function scrolling(phone: Phone): Promise<number[]> {
  const flick = `(async () => {
    for (let frame = 0; frame < 80; frame++) scrollBy(0, 30), await new Promise(requestAnimationFrame);
  })()`;
  return phone.frames(() => phone.page.evaluate(flick));
}
