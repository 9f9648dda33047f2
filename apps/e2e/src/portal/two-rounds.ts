import { buffer } from 'node:stream/consumers';
import { tableContent } from '@avantan/tables';
import { unzipSync } from 'fflate';
import type { Browser } from 'playwright-core';
import type { Api } from '../testing/api';
import { DESKTOP, linkFor, PHONE, Visitor } from '../testing/browser';
import type { Platform } from '../testing/platform';

const HOSTILE = '<img src=x onerror=alert(1)>';
const NEXT_YEAR = `${new Date().getFullYear() + 1}-06-12T17:00`;

const SEATS = [
  ['institute', 'programme', 'title', 'category', 'seats', 'reserve:PwD'],
  ['Hill', 'H1', 'Civil Engineering', 'OPEN', 1, ''],
  ['Hill', 'H1', 'Civil Engineering', 'SC', 1, ''],
  ['River', 'R1', HOSTILE, 'OPEN', 2, 1],
  ['=Lake', 'L1', 'Mining', 'OPEN', 1, ''],
];
const ROLL = 'applicant\trank\tcategory\na\t1\t\nb\t2\tSC\nmeera\t3\t\n';
const CHOICES = 'applicant,choice 1\na,H1\nb,H1\n';

/** An operator at a desk and Meera on a phone, with hostile text and the acts that a smooth admission never needs. */
export function twoRoundsSuite(platform: () => Platform, browser: () => Browser) {
  describe('through two rounds, in turn', () => {
    let api: Api;
    let operator: Visitor;
    let meera: Visitor;

    beforeAll(async () => {
      api = platform().api().of('btech');
      [operator, meera] = await Promise.all([Visitor.on(browser(), DESKTOP), Visitor.on(browser(), PHONE)]);
    });
    afterAll(() => Promise.all([operator.leave(), meera.leave()]));

    const choose = (name: string, content: string | Buffer) =>
      operator.page
        .locator(`input[name=${name.split('.')[0]}]`)
        .setInputFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });

    it('creates a counselling from a workbook, TSV and CSV, and shows a problem by line before it applies anything', async () => {
      await operator.page.goto(await linkFor(api));
      await operator.act('New counselling', { Title: HOSTILE, 'Short name': 'btech' });
      await operator.sees(HOSTILE);

      await operator.follow('Upload');
      await choose('seats.xlsx', await buffer(tableContent('Seats', SEATS, 'xlsx')));
      await choose('applicants.tsv', ROLL);
      await choose('choices.csv', `${CHOICES}meera,H7\n`);
      await operator.sees(/H7/);
      // The browser itself reports every answer that is not a success.
      expect(new Set(operator.faults.splice(0))).toEqual(new Set([expect.stringContaining('status of 400')]));
      await operator.inspect('problems');

      await choose('choices.csv', CHOICES);
      await operator.sees(/^Nobody is eligible for the seats of: /);
      await operator.sees(/Nothing is applied yet\.$/);
      expect(await api.read('participation { enrolled } programmes { nodes { id } }')).toEqual({
        participation: { enrolled: 0 },
        programmes: { nodes: [] },
      });
      await operator.act('Apply');
      await operator.sees('The files are applied');
    });

    it('issues links for the whole roll', async () => {
      await api.reach(await api.open(), 'OPEN');
      await operator.follow('Sign-in links');
      await operator.press('Issue links');
      const rows = (await operator.download('Download CSV'))
        .toString()
        .trim()
        .split('\r\n')
        .map((row) => row.split(','));
      expect(rows.map(([applicant]) => applicant)).toEqual(['applicant', 'a', 'b', 'meera']);
      await operator.inspect('links');
      await meera.page.goto(rows[3]![1]!);
      await meera.sees(/^Save your choices by /);
      await meera.inspect('home');
    });

    it('lets her disclose, fill and order her choices, and gives a receipt', async () => {
      await meera.follow('Details');
      await meera.act('Change my disclosure', { Category: 'SC' });
      await meera.inspect('details');

      await meera.follow('Choices');
      await meera.page.getByLabel('Search').fill('mining');
      await meera.sees('1 programme');
      await meera.page.getByRole('checkbox', { name: /Mining/ }).check();
      await meera.page.getByLabel('Search').fill('');
      await meera.press('Add all 2');
      await meera.inspect('catalogue');
      await meera.page.getByRole('tab', { name: 'My list (3)' }).click();
      await meera.page.getByLabel('Position of Mining').fill('3');
      await meera.page.keyboard.press('Enter');
      expect(await meera.list()).toEqual(['H1', 'R1', 'L1']);

      await meera.page.getByLabel('Order OPEN and SC seats separately').check();
      await meera.press('All under OPEN first, then under SC');
      await meera.sees('Not saved');
      await meera.inspect('list');
      await meera.press('Save');
      await meera.follow('Receipt');
      const { choices, history } = (
        await api.applicant('meera').read('application { choices { programme category } history { id } }')
      ).application;
      expect(choices.map(Object.values).join(' ')).toBe('H1,OPEN R1,OPEN L1,OPEN H1,SC R1,SC L1,SC');
      await meera.sees(history.at(-1).id);
      await meera.inspect('receipt');
    });

    it('tells her why she missed her first choice', async () => {
      await api.finish(1);
      await api.reach(await api.open('FINAL'), 'OPEN');
      await meera.follow('Result');
      await meera.page.reload();
      await meera.sees('OPEN: You needed rank 1 or better; yours is 3.');
      expect(await meera.page.locator('.seat strong').innerText()).toBe(HOSTILE);
      await meera.inspect('result');
      await meera.follow('Choices');
      await meera.sees('OPEN closed at 1 (you: 3)');
      expect(await meera.page.getByLabel(/^Remove/).count()).toBe(0);
      await api.applicant('meera').do('respondToAllotment', { response: 'FLOAT' });
    });

    it('lets the operator correct an applicant, and undo it', async () => {
      const standing = async () =>
        (await api.read('application(applicant: "b") { category seat { programme extra } }')).application;
      await operator.page.goto(`${platform().url}/portal/c/btech/operate/applicants`);
      await operator.follow('b');
      expect(await operator.act('Reject a claim', { Reason: HOSTILE })).toEqual([
        'She loses her seat at "H1", which rested on the claim.',
      ]);
      expect(await standing()).toEqual({ category: null, seat: null });
      await operator.sees(`Reason: ${HOSTILE}`);
      await operator.act('Restore a claim', { Reason: 'Appeal allowed' });
      await operator.act('Cancel the seat', { Reason: 'Wrong state' });
      await operator.act('Reinstate', { Reason: 'Right state' });
      expect(await standing()).toEqual({ category: 'SC', seat: { programme: 'H1', extra: false } });
      await operator.act('Grant a seat', { Programme: 'L1', Reason: 'Court order' });
      expect(await standing()).toEqual({ category: 'SC', seat: { programme: 'L1', extra: true } });
      await operator.inspect('applicant');
    });

    it('reopens round 2, shows who moved, and gives the files', async () => {
      await api.do('closeRound', { round: 2 });
      await api.reach(2, 'ALLOCATED');
      await operator.page.goto(`${platform().url}/portal/c/btech/operate`);
      await operator.act('Reopen', { Closes: NEXT_YEAR, Reason: 'A power cut' });
      await operator.act('Close now', { 'I understand .*': true });
      await operator.follow('Review and publish');
      expect(await operator.table('Seats by category')).toContainEqual(['OPEN', '4', '1', '0', '3']);
      expect(await operator.table('Who moved')).toContainEqual([
        'meera',
        `${HOSTILE} River (R1) OPEN`,
        'Civil Engineering Hill (H1) OPEN',
        'Better off',
      ]);
      await operator.act('Publish', { 'I have checked this, and the result is right': true });
      expect((await operator.download('Allotments (CSV)')).toString()).toBe(
        '\uFEFFapplicant,programme,pool,category,dereserved,preference\r\nmeera,H1,,OPEN,no,1\r\n',
      );
      expect(Object.keys(unzipSync(await operator.download('Bundle for checking (ZIP)')))).toContain('allotments.csv');
      await operator.page.getByText('How to check a bundle').click();
      const { digest, anonymousDigest } = (await api.read('round(number: 2) { digest anonymousDigest }')).round;
      expect(await operator.page.locator('details code').allInnerTexts()).toEqual([
        `avantan verify --bundle btech-round-2 --digest ${digest}`,
        `avantan verify --bundle btech-round-2-anonymous --digest ${anonymousDigest}`,
      ]);
      await operator.follow('Record');
      await operator.sees('A power cut');
      await operator.inspect('record');
    });

    it('gives her a letter, and anyone the ranks of both rounds', async () => {
      await meera.page.goto(`${platform().url}/portal/c/btech/me/result/letter`);
      await meera.sees((await api.read('round(number: 2) { digest }')).round.digest);

      await meera.follow('Closing ranks');
      await meera.page.getByLabel('Category').selectOption('OPEN');
      expect((await meera.download('Download CSV')).toString().split('\r\n').slice(1, -1)).toEqual([
        '2,H1,Hill,Civil Engineering,,OPEN,,1,1,3,3,Round 2,',
        `2,R1,River,${HOSTILE},,OPEN,,2,0,,,Round 2,`,
        `2,L1,"'=Lake",Mining,,OPEN,,1,0,,,Round 2,`,
      ]);
      await meera.press('Across rounds');
      await meera.inspect('chart');
      expect(await meera.table(/^Closing rank in each round/)).toContainEqual(['● OPEN', '1', '3']);
    });

    it('has each of her pages in Hindi', async () => {
      await meera.page.keyboard.press('Escape');
      await meera.press('हिन्दी');
      for (const name of ['समय-सारणी', 'सीटें', 'अंतिम रैंक', 'विकल्प', 'परिणाम', 'विवरण', 'इतिहास', 'होम']) {
        await meera.follow(name);
        await meera.inspect(name);
        expect(await meera.page.locator('h1').innerText()).toMatch(/^[\p{Script=Devanagari} -]+$/u);
      }
      await meera.act('नाम वापस लें', { 'मुझे .*': true });
      await meera.sees(/^आपने काउंसलिंग से नाम वापस ले लिया/);
      expect((await api.applicant('meera').read('application { status }')).application.status).toBe('WITHDRAWN');
    });

    it('asked no other host for anything, and no image of the hostile title', () => {
      const strays = [...operator.requested, ...meera.requested].filter(
        (url) => !url.startsWith(`${platform().url}/`) || url.endsWith('/x'),
      );
      expect([strays, operator.faults, meera.faults]).toEqual([[], [], []]);
    });
  });
}
