import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Tokens } from '@avantan/access';
import { eventually } from '@avantan/harness';
import type { Browser } from 'playwright-core';
import type { Api } from '../testing/api';
import { DESKTOP, linkFor, PHONE, Visitor } from '../testing/browser';
import type { Platform } from '../testing/platform';

const PROGRAMMES = Array.from({ length: 500 }, (_, index) => `P${index + 1}`);
const APPLICANTS = ['a', 'b', 'c', 'd', 'e', 'f', 'g', 'h', 'i'];

export function draftsSuite(platform: () => Platform, browser: () => Browser) {
  describe('choice filling', () => {
    const waiting = [...APPLICANTS];
    let operator: Api;
    let id: string;
    let api: Api;
    let her: Visitor;

    beforeAll(async () => {
      operator = platform().api().of('drafts');
      await operator.do('createCounselling', { title: 'Drafts' });
      await operator.import({
        seats: `programme,title,category,seats\n${PROGRAMMES.map((each) => `${each},Course ${each},OPEN,1`).join('\n')}`,
        applicants: `applicant,rank\n${APPLICANTS.map((each, index) => `${each},${index + 1}`).join('\n')}`,
      });
      await operator.reach(await operator.open(), 'OPEN');
    });
    beforeEach(async () => {
      api = operator.applicant((id = waiting.shift()!));
      her = await Visitor.on(browser(), PHONE);
      await her.page.goto(await linkFor(api));
      await her.follow('Fill your choices');
    });
    afterEach(() => her.leave());

    const tick = (visitor: Visitor, programme: string) =>
      visitor.page.getByRole('checkbox', { name: `Course ${programme} (` }).check();
    const saved = async () =>
      (await api.read('application { choices { programme } }')).application.choices.map(
        ({ programme }: any) => programme,
      );
    const listsSent = async () => (await api.read('application { history { type } }')).application.history.length - 1;

    it('reorders 500 choices by typed position, keyboard, mouse and finger, and undoes', async () => {
      const { page } = her;
      await her.press('Add all 500');
      await page.getByRole('tab', { name: 'My list (500)' }).click();
      await page.getByLabel('Position of Course P1', { exact: true }).fill('400');
      await page.keyboard.press('Enter');
      await page.getByLabel(/^Move Course P2: drag/).focus();
      for (const key of ['End', 'ArrowUp', 'ArrowUp']) await page.keyboard.press(key);
      await page.keyboard.press('Control+z');

      await page.evaluate(() => scrollTo(0, 100));
      const grip = (programme: string) => page.getByLabel(new RegExp(`^Move Course ${programme}: drag`));
      await grip('P3').hover();
      const target = (await grip('P5').boundingBox())!;
      await page.mouse.down();
      await page.mouse.move(target.x + 20, target.y + 20, { steps: 8 });
      await page.mouse.up();
      await her.sees('Course P3 is now number 3');
      await her.inspect('500 choices');

      await her.press('Save');
      await her.sees('Saved');
      expect(await saved()).toEqual([
        'P4',
        'P5',
        'P3',
        ...PROGRAMMES.slice(5, 401).toSpliced(395, 0, 'P1'),
        ...PROGRAMMES.slice(401).toSpliced(98, 0, 'P2'),
      ]);

      // A finger at the edge scrolls the list with the row still under it, and one beside the grip only scrolls.
      const scrolledPast = (y: number) => page.waitForFunction((least) => scrollY > least, y);
      await page.evaluate(() => scrollTo(0, 100));
      const { x, y } = (await grip('P4').boundingBox())!;
      const dragging = await her.touch(x + 20, y + 20);
      await dragging.slideTo(PHONE.height - 10);
      await scrolledPast(1200);
      await dragging.slideTo(400);
      const row = page.locator('[data-dragging=true]');
      await eventually('the row to be under her finger', async () => {
        const { y: top, height } = (await row.boundingBox())!;
        return top < 400 && 400 < top + height;
      });
      await dragging.lift();
      await her.sees(/^Course P4 is now number \d\d$/);
      await her.press('Undo');
      const before = await page.evaluate(() => scrollY);
      const scrolling = await her.touch(150, 500);
      await scrolling.slideTo(200);
      await scrolling.lift();
      await scrolledPast(before + 200);
      await her.sees('Saved');
    });

    it('keeps a draft through a reload and a dropped connection, and sends it when that is back', async () => {
      await tick(her, 'P2');
      await her.page.reload();
      await her.sees('Course P2');
      await her.page.context().setOffline(true);
      await her.press('Save');
      await her.sees('Not saved: the server could not be reached');
      expect(await saved()).toEqual([]);
      await her.page.context().setOffline(false);
      await her.sees('Saved');
      expect(await saved()).toEqual(['P2']);
    });

    it('says so when a page cannot be fetched, and opens it when the connection is back', async () => {
      await her.sees('Course P1');
      await her.page.context().setOffline(true);
      await her.follow('Seats');
      await her.press('Try again');
      await her.sees('The server could not be reached. Check your connection.');
      await her.page.context().setOffline(false);
      await her.sees('Seat matrix');
    });

    it('saves once when it is turned away, and then the receipt is lost on the way', async () => {
      const keys: string[] = [];
      await her.page.route('**/graphql', async (route) => {
        const key = route.request().postDataJSON().variables.input?.idempotencyKey;
        const tries = key ? keys.push(key) : 0;
        if (tries === 1) return route.fulfill({ status: 503, headers: { 'retry-after': '1' } });
        return tries === 2 ? route.fetch().then(() => route.abort()) : route.continue();
      });
      await tick(her, 'P1');
      await her.press('Save');
      await her.sees('Saved');
      expect([keys.length, new Set(keys).size, await listsSent()]).toEqual([3, 1, 1]);
    });

    it('keeps a list that is turned away with 429, and then by a proxy with 503, and sends it unasked', async () => {
      const refusals = [
        {
          status: 429,
          json: { errors: [{ message: 'Too fast.', extensions: { code: 'UNAVAILABLE', retryAfter: 60 } }] },
        },
        { status: 503, headers: { 'retry-after': '60' }, body: '<h1>Service Unavailable</h1>' },
      ];
      await her.page.route('**/graphql', (route) => {
        const refusal = route.request().postData()!.includes('SubmitChoices') && refusals.shift();
        return refusal ? route.fulfill(refusal) : route.continue();
      });
      await tick(her, 'P4');
      await her.press('Save');
      await her.sees('Not saved: the server is busy');
      await her.page.clock.install();
      await her.page.reload();
      await her.press('Save');
      await her.sees('Not saved: the server is busy');
      await her.page.clock.fastForward(30_000);
      expect([refusals, await saved()]).toEqual([[], []]);
      await her.page.clock.fastForward(60_000);
      await her.sees('Saved');
      expect(await saved()).toEqual(['P4']);
    });

    it('keeps a draft through an expired sign-in', async () => {
      await tick(her, 'P3');
      const tokens = new Tokens(readFileSync(join(platform().data, 'token.key'), 'utf8').trim());
      const expired = await tokens.issue({ role: 'applicant', subject: id, counselling: 'drafts', applicant: id }, -1);
      await her.page.route(
        '**/graphql',
        (route) => route.continue({ headers: { ...route.request().headers(), authorization: `Bearer ${expired}` } }),
        { times: 1 },
      );
      await her.press('Save');
      await her.sees('Your sign-in has expired');
      await her.inspect('expired');
      await her.page.getByLabel('Sign-in link').fill(await linkFor(api));
      await her.press('Sign in');
      await her.press('Save');
      await her.sees('Saved');
      expect(await saved()).toEqual(['P3']);
    });

    it('shares one draft between two tabs', async () => {
      const other = await her.newTab();
      await tick(other, 'P1');
      await her.sees('My list (1)');
      await tick(her, 'P2');
      await other.sees('My list (2)');
      await other.press('Save');
      await her.sees('Saved');
      await her.sees('My list (2)');
      expect(await saved()).toEqual(['P1', 'P2']);
    });

    it('asks before it replaces a list that was saved on another device', async () => {
      await tick(her, 'P1');
      await api.do('submitChoices', { choices: [{ programme: 'P9' }] });
      await her.press('Save');
      await her.sees('Another list was saved from somewhere else');
      await her.inspect('conflict');
      expect(await saved()).toEqual(['P9']);
      await her.press('Keep the list on this page');
      await api.do('discloseCategory', { category: 'SC' });
      await her.press('Save');
      await eventually('her list to be saved', async () => (await saved())[0] === 'P1');
    });

    it('counts down by the clock of the server, on a phone that is a day out', async () => {
      await her.page.clock.setSystemTime(Date.now() + 86_400_000);
      await her.page.reload();
      expect(await her.page.getByRole('timer').innerText()).toMatch(/^00:5\d:\d\d left$/);
    });
  });

  it('never shows a draft as the list that counts, and has an old list saved again for a spot round', async () => {
    const operator = platform().api().of('late-draft');
    const rulebook = 'rounds:\n  - { from_round: spot, edits: fresh }\n';
    await operator.do('createCounselling', { title: 'Late draft', silence: 'FLOAT', rulebook });
    await operator.upload('import', {
      seats: 'programme,title,seats\nP1,Civil,1\nP2,Mining,1\n',
      applicants: 'applicant,rank\na,1\nb,2\n',
      choices: 'applicant,choice 1\na,P1\nb,P1\n',
    });
    await operator.upload('import', { seats: 'programme,title,seats,aliases\nP1,Civil,1,Admin\nP2,Mining,1,Khanan\n' });
    const paged = await operator.visitor.list('programmes', 'search: "min"', '{ id }', 1);
    expect(paged).toEqual([{ id: 'P2' }, { id: 'P1' }]);
    await operator.reach(await operator.open(), 'OPEN');
    const her = await Visitor.on(browser(), DESKTOP);
    await her.page.goto(await linkFor(operator.applicant('b')));
    await her.follow('Choices');
    await her.page.getByRole('searchbox').fill('khanan');
    await her.sees('1 programme');
    await her.page.getByRole('checkbox', { name: 'Mining' }).check();
    expect(await her.list()).toEqual(['P1', 'P2']);
    await her.inspect('side by side');

    await operator.finish(1);
    await operator.reach(await operator.open('FINAL'), 'OPEN');
    await her.page.reload();
    await her.sees('Your list is locked');
    await her.sees('Your unsaved changes do not count');
    expect(await her.list()).toEqual(['P1']);
    await her.page.getByText('See the draft (2 choices)').click();
    await her.press('Delete the draft');

    await operator.finish(2);
    await operator.reach(await operator.open('SPOT'), 'OPEN');
    await her.page.reload();
    await her.sees('Spot round 1 needs a fresh list');
    await her.sees('Not saved for this round');
    await her.press('Save');
    await her.sees('Saved');
    expect(await operator.about('b', 'isListStale choices { programme } agenda { must { act } }')).toEqual({
      isListStale: false,
      choices: [{ programme: 'P1' }],
      agenda: { must: [] },
    });
    await her.leave();
  });
}
