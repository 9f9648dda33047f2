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
      await operator.press('Split them by percentages');
      for (const [name, percent] of Object.entries({ SC: '20', ST: '', OBC: '', EWS: '', PwD: '' }))
        await field(`${name} %`).fill(percent);
      await choose('applicants', MARKS);
      await operator.sees(HOSTILE);
      await operator.sees(/^Nobody can get a seat: of 3 applicants, none has a rank/);
      expect(await rowsOf(/^By category/)).toEqual(['OPEN 8 3 Nobody', 'SC 2 0 Nobody']);

      await field('“Total” is').selectOption('Marks to rank by');
      await operator.press('Add a tie-breaker');
      await field('Tie-breaker 1').selectOption('Born');
      expect(await rowsOf(/^By category/)).toEqual(['OPEN 8 3 3', 'SC 2 0 Nobody']);
      await operator.inspect('ranked');
      await operator.act('Apply');
      await operator.sees('The files are applied');
      expect(await api.upload('check', { applicants: 'applicant,rank\nb,1\nc,2\na,3\n' })).toMatchObject({
        enrolled: 0,
        corrected: 0,
      });
    });

    it('lets her say which column is the id and what a value means, and shows a tenfold slip', async () => {
      await arrive(await smallCounselling(platform().api()), PHONE);
      await choose('seats', SMALL_MARKET.seats.replace('OPEN,2,1', 'OPEN,20,1'));
      await choose('applicants', 'Token,rank,Caste\nlate,6,BC\n');
      await operator.sees(/^Which column is “Applicant’s id”/);
      await field('“Token” is').selectOption('Applicant’s id');
      await field('“BC” under “Caste”').waitFor();
      expect(new Set(operator.faults.splice(0))).toEqual(new Set([expect.stringContaining('status of 400')]));
      await operator.inspect('refused');

      await field('“BC” under “Caste”').selectOption('OBC');
      await operator.sees('No problems. Nothing is applied yet.');
      expect(await rowsOf(/^Changes to the seats/)).toEqual(['R1 OPEN seats 2 20']);
      expect(await field('Your corrections, as text').inputValue()).toBe(
        'applicants: Token is applicant\napplicants: Caste=BC is category:OBC',
      );
    });

    it('gives templates that import as they are, alone and together', async () => {
      const api = await empty('templates');
      await arrive(api, DESKTOP);
      const template = async (name: string) => (await operator.download(`Template: ${name}`)).toString();
      const [intake, split] = [await template('intake'), await template('seats by category')];
      const [marks, ranks] = [await template('with marks'), await template('with ranks')];
      const choices = await template('choices');
      const shares = { vertical: 'SC=15,ST=7.5,OBC=27,EWS=10', horizontal: 'women=30,PwD=5' };

      for (const [seats, splitting] of [
        [intake, shares],
        [split, {}],
      ] as const)
        for (const [applicants, ranking] of [
          [marks, { by: ['Marks', 'Date of Birth:asc'] }],
          [ranks, {}],
        ] as const) {
          expect((await api.upload('check', { seats }, splitting)).totals.seats).toBe(100);
          expect((await api.upload('check', { applicants }, ranking)).enrolled).toBe(5);
          const { totals, people } = await api.upload(
            'check',
            { seats, applicants, choices },
            { ...splitting, ...ranking },
          );
          expect([totals.eligible, totals.choices, people.emails]).toEqual([5, 8, 5]);
          expect(totals.types.first.map((type: any) => [type.name, type.applicants]).sort()).toEqual([
            ['PwD', 1],
            ['women', 2],
          ]);
        }
      expect(marks).toMatch(/^\uFEFFApplication No,/);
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
