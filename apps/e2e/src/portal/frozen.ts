import { eventually } from '@avantan/harness';
import type { Browser } from 'playwright-core';
import type { Api } from '../testing/api';
import { DESKTOP, linkFor, PHONE, Visitor } from '../testing/browser';
import type { Platform } from '../testing/platform';

const NO_ANSWER = 'No answer came: the list that you sent may or may not be saved';

/** The page's clock is moved on, so that no test waits out a deadline. */
export function frozenSuite(platform: () => Platform, browser: () => Browser) {
  describe('with a frozen gateway', () => {
    let operator: Api;
    let her: Visitor;
    let thaw = () => {};
    const freeze = () => void (thaw = platform().freeze('gateway'));

    beforeAll(async () => {
      operator = platform().api().of('frozen');
      await operator.do('createCounselling', { title: 'Frozen' });
      await operator.import({
        seats: 'programme,title,category,seats\nP1,Civil,OPEN,1\nP2,Mining,OPEN,1\n',
        applicants: 'applicant,rank\na,1\nb,2\nc,3\n',
        choices: 'applicant,choice 1\na,P1\nb,P1\n',
      });
      await operator.reach(await operator.open(), 'OPEN');
    });
    afterEach(() => (thaw(), her.leave()));

    async function arrive(api: Api, viewport = PHONE) {
      her = await Visitor.on(browser(), viewport);
      await her.page.clock.install();
      await her.page.goto(await linkFor(api));
    }
    async function addMining(applicant: string) {
      await arrive(operator.applicant(applicant));
      await her.sees(`Applicant ${applicant}`);
      await her.page.goto(`${her.page.url()}/choices`);
      await her.page.getByRole('tab', { name: /^Add/ }).click();
      await her.page.getByRole('checkbox', { name: 'Mining (' }).check();
    }
    const later = (text: string | RegExp) =>
      eventually(`the page to say ${text}`, async () => {
        await her.page.clock.fastForward(5000);
        return her.page.getByText(text, { exact: true }).first().isVisible();
      });
    const stored = async (applicant: string) => {
      const { application } = await operator.applicant(applicant).read('application { version choices { programme } }');
      return { version: application.version, list: application.choices.map(({ programme }: any) => programme) };
    };

    it('says that a save is in doubt, and repeats it with the same key until it is not', async () => {
      await addMining('a');
      const keys: string[] = [];
      her.page.on('request', (sent) => keys.push(...(sent.postData()?.match(/"idempotencyKey":"[^"]+/) ?? [])));
      const { version } = await stored('a');
      freeze();
      await her.press('Save');
      await later(NO_ANSWER);
      await her.sees('Not confirmed');
      await later('Saving…');
      thaw();
      await her.sees('Saved');
      expect([keys.length, new Set(keys).size]).toEqual([2, 1]);
      expect(await stored('a')).toEqual({ version: version + 1, list: ['P1', 'P2'] });
    });

    it('does not call her old list saved when she undoes a save that got through unanswered', async () => {
      await addMining('b');
      await her.page.route('**/graphql', (route) => route.fetch().then(freeze), { times: 1 });
      await her.press('Save');
      await her.sees('Saving…');
      await later(NO_ANSWER);
      await her.press('Undo');
      await her.sees('Press Save, to be sure that the list on this page counts.');
      await her.sees('Not confirmed');
      thaw();
      await her.page.reload();
      await her.sees('Not saved');
      expect((await stored('b')).list).toEqual(['P1', 'P2']);
      await her.press('Save');
      await her.sees('Saved');
      expect((await stored('b')).list).toEqual(['P1']);
    });

    it.each(['script', 'data'])("ends the wait for a page's %s", async (part) => {
      await arrive(operator.applicant('c'));
      await her.sees('Applicant c');
      if (part === 'data') await her.page.route('**/graphql', (route) => (freeze(), route.continue()), { times: 1 });
      else freeze();
      await her.follow('Seats');
      if (part === 'data') await her.sees('Seat matrix');
      await later('The server is not answering. Try again in a moment.');
      thaw();
      if (part === 'data') await her.press('Try again');
      await her.sees('Mining');
    });

    it("waits minutes for an operator's command while the gateway lives, and says what is unknown once it does not", async () => {
      await arrive(operator.as({ role: 'operator', subject: 'o', counselling: 'frozen' }), DESKTOP);
      await her.page.route('**/graphql', (route) =>
        route.request().postData()!.includes('closeRound') ? undefined : route.continue(),
      );
      await her.press('Close now');
      const dialog = her.page.getByRole('dialog');
      await dialog.locator('[type=submit]').click();
      const probes = () => her.requested.filter((url) => url.includes('__typename')).length;
      await eventually('three minutes to pass', async () => (await her.page.clock.fastForward(5000), probes() >= 9));
      expect(await dialog.getByRole('alert').count()).toBe(0);
      freeze();
      await later(/^No answer came, so this may or may not have been done/);
    });
  });
}
