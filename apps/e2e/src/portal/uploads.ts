import type { Browser } from 'playwright-core';
import { DESKTOP, linkFor, PHONE, Visitor } from '../testing/browser';
import type { Platform } from '../testing/platform';
import { SMALL_MARKET, smallCounselling } from '../testing/small-market';

const HOSTILE = '<img src=x onerror=alert(1)>';
const MARKS = `applicant,Total,Born,${HOSTILE}\na,70,2008-05-01,x\nb,90,2008-01-01,\nc,70,2007-03-01,\n`;

export function uploadsSuite(platform: () => Platform, browser: () => Browser) {
  describe('uploads', () => {
    let operator: Visitor;
    afterEach(() => operator.leave());

    async function arrive(api: ReturnType<Platform['api']>, viewport: typeof PHONE, page = 'files') {
      operator = await Visitor.on(browser(), viewport);
      await operator.page.goto(await linkFor(api.as({ role: 'operator', subject: 'operator', counselling: api.id })));
      await operator.sees('Rounds');
      await operator.page.goto(operator.page.url().replace(/operate.*/, `operate/${page}`));
    }
    async function empty(id: string) {
      const api = platform().api().of(id);
      await api.do('createCounselling', { title: id });
      return api;
    }
    const choose = (name: string, text: string) =>
      operator.page
        .locator(`input[name=${name}]`)
        .setInputFiles({ name: `${name}.csv`, mimeType: 'text/csv', buffer: Buffer.from(text) });
    const field = (label: string) => operator.page.getByLabel(label, { exact: true });
    async function rowsOf(table: RegExp) {
      const rows = operator.page.getByRole('group', { name: table }).locator('tbody tr');
      await rows.first().waitFor();
      return (await rows.allInnerTexts()).map((text) => text.replace(/\s+/g, ' ').trim());
    }

    it('says that a roll with no ranks seats nobody, and then splits the seats and ranks it', async () => {
      const api = await empty('marks');
      await arrive(api, DESKTOP);
      await choose('seats', 'programme,seats\nCS,10\n');
      await field('What this file has').selectOption('totals');
      await field('Percentages for categories').fill('SC=20');
      await field('Percentages for horizontal reserves').fill('');
      await choose('applicants', MARKS);
      await operator.press('Check the files');
      await operator.sees(/^Nobody can get a seat: of 3 applicants, none has a rank/);
      expect(await operator.page.getByText('No problems').count()).toBe(0);
      expect(await rowsOf(/^By category/)).toEqual(['OPEN 8 3 Nobody', 'SC 2 0 Nobody']);
      expect((await rowsOf(/^applicants.csv/)).at(-1)).toBe(`${HOSTILE} Ignored x`);
      await operator.inspect('no ranks');

      await field('Make the ranks from marks in this file').check();
      await field('Column of marks').fill('Total');
      await operator.press('Add a tie-breaker');
      await field('Tie-breaker 1').fill('Born');
      await field('Order: Tie-breaker 1').selectOption(':asc');
      await operator.press('Check the files');
      expect(await rowsOf(/^By category/)).toEqual(['OPEN 8 3 3', 'SC 2 0 Nobody']);
      await operator.inspect('ranked');
      await operator.act('Apply');
      await operator.sees('The files are applied');
      expect(await api.upload('check', { applicants: 'applicant,rank\nb,1\nc,2\na,3\n' })).toMatchObject({
        enrolled: 0,
        corrected: 0,
      });
    });

    it('takes a map that a message offers with one touch, and shows a tenfold slip', async () => {
      await arrive(await smallCounselling(platform().api()), PHONE);
      await choose('seats', SMALL_MARKET.seats.replace('OPEN,2,1', 'OPEN,20,1'));
      await choose('applicants', 'Roll No,Application No,rank\na,901,1\n');
      await operator.press('Check the files');
      await operator.sees('These files cannot be applied');
      expect(operator.faults.splice(0)).toEqual([expect.stringContaining('status of 400')]);
      await operator.inspect('refused');

      await operator.press('Use applicants: Roll No is applicant');
      expect(await rowsOf(/^Changes to the seats/)).toEqual(['R1 OPEN seats 2 20']);
      expect(await field('What the columns mean').inputValue()).toBe('applicants: Roll No is applicant');
      await operator.inspect('changes');

      await choose('applicants', 'Roll No,Application No,rank,category\nlate,902,6,OBC\n');
      await operator.press('Check the files');
      await operator.sees('No problems. Nothing is applied yet.');
    });

    it('says so on the page of a result that seats nobody, and again before it is published', async () => {
      const api = await empty('nobody');
      await api.upload('import', { seats: SMALL_MARKET.seats, applicants: MARKS, choices: 'applicant,choice 1\na,H1' });
      await api.do('closeRound', { round: await api.open() });
      await api.reach(1, 'ALLOCATED');
      await arrive(api, DESKTOP, 'rounds/1');
      await operator.sees('Nobody has a seat in this result');
      await operator.press('Publish');
      await operator.page.getByRole('dialog').getByText('Nobody has a seat in this result').waitFor();
      await operator.inspect('publish', '[role=dialog]');
    });
  });
}
