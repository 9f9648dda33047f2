import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser } from 'playwright-core';
import type { Api } from '../testing/api';
import { DESKTOP, linkFor, PHONE, Visitor } from '../testing/browser';
import type { Platform } from '../testing/platform';

const shipped = (name: string) => readFileSync(join(__dirname, '../../../../rulebooks', name), 'utf8');

const HOSTILE = '<img src=x onerror=alert(1)>';
const OWN = `# ${HOSTILE}
title: Our own
inherited: last
ladders:
  - { from: { category: ST }, to: [{ category: SC }, { category: OPEN }] }
  - { from: { category: NRI }, to: [{ category: OPEN }], from_round: 2 }
`;
const FILES = {
  seats: `programme,pool,category,seats,requires,only_for,merit_list
MBBS,all,OPEN,1,percentile50,,neet
MBBS,all,SC,0,,,neet
MBBS,all,ST,1,,,neet
MBBS,PwD,OPEN,1,,PwD,neet
BDS,PwD,OPEN,1,,PwD,neet
`,
  applicants: 'applicant,category,tags\na,,percentile50\nmeera,SC,\n',
  ranks: 'applicant,merit_list,rank\na,neet,1\nmeera,neet,2\n',
  choices: 'applicant,choice 1,choice 2\na,MBBS,\nmeera,BDS,MBBS\n',
};

/** An operator at a desk, and on a phone first a visitor and then Meera. */
export function rulebooksSuite(platform: () => Platform, browser: () => Browser) {
  describe('under a rulebook, in turn', () => {
    let api: Api;
    let operator: Visitor;
    let phone: Visitor;

    beforeAll(async () => {
      api = platform().api().of('medical');
      [operator, phone] = await Promise.all([Visitor.on(browser(), DESKTOP), Visitor.on(browser(), PHONE)]);
    });
    afterAll(() => Promise.all([operator.leave(), phone.leave()]));

    const dialog = () => operator.page.getByRole('dialog');
    const field = (label: string) => dialog().getByLabel(new RegExp(`^${label}( \\*)?$`));
    const inForce = async () => (await api.read('policy { rulebook }')).policy.rulebook;
    const file = (name: string, text: string) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });

    async function confirm(button: string) {
      await operator.press(button);
      await dialog().waitFor({ state: 'detached' });
    }

    it('gives a new counselling a shipped one, whose sources, gaps and meaning show first', async () => {
      await operator.page.goto(await linkFor(api));
      await operator.act('New counselling', { Title: 'Medical' });
      await operator.follow('Set the rules');
      await operator.press('Change the rulebook');
      await field('Rulebook').selectOption('mcc');
      await operator.sees(/^Lacks: the conversion of NRI/);
      await operator.sees('Other vacant ST seats go first to SC, then to OPEN, in the same pool.');
      expect(await field('Vacant OBC seats').count()).toBe(0);
      await confirm('Save');
      expect(await inForce()).toBe(shipped('mcc.yaml'));
    });

    it('takes ranks.csv, and shows the terms of each row', async () => {
      await operator.follow('Upload');
      for (const [name, text] of Object.entries(FILES))
        await operator.page.locator(`input[name=${name}]`).setInputFiles(file(`${name}.csv`, text));
      await operator.press('Check the files');
      await operator.act('Apply');
      await operator.follow('Seats');
      await operator.sees('Percentile50');
      await operator.sees('Persons with disability');
      await operator.sees('These seats go by the Neet merit list.');
      expect((await operator.download('Download CSV')).toString().split('\r\n').slice(0, 5)).toEqual([
        '\uFEFFprogramme,institute,title,pool,requires,merit_list,category,seats,only_for',
        'MBBS,MBBS,,all,percentile50,neet,OPEN,1,',
        'MBBS,MBBS,,all,,neet,SC,0,',
        'MBBS,MBBS,,all,,neet,ST,1,',
        'MBBS,MBBS,,PwD,,neet,OPEN,1,PwD',
      ]);
    });

    it('shows the line of a fault, loses no text, and saves only what has been read back', async () => {
      const faulty = OWN.replace('from_round', 'from_rond');
      await api.finish(await api.open('MOCK'));
      await operator.follow('Set the rules');
      await operator.sees('Set by the rulebook');
      await operator.press('Change the rulebook');
      await field('From a file').setInputFiles(file('ours.yaml', faulty));
      await operator.sees(/"from_rond".*Did you mean "from_round"/);
      await operator.inspect('a fault', '[role=dialog]');
      await operator.press('Line 6');
      await operator.page.keyboard.insertText(OWN.split('\n')[5]!);
      await operator.page.keyboard.press('Escape');

      await operator.press('Change the rulebook');
      expect(await field('Text').inputValue()).toBe(OWN);
      expect(await dialog().getByRole('button', { name: 'Save' }).isDisabled()).toBe(true);
      await operator.press('Read it back');
      await operator.sees(/^A ladder that matches no row.*NRI/);
      await operator.sees('From Round 2.');
      await confirm('Save');
      expect(await inForce()).toBe(OWN);
    });

    it('sends neither the rulebook nor what it overrides with other settings', async () => {
      const sent = operator.page.waitForRequest((request) => !!request.postData()?.includes('changePolicy'));
      await operator.act('Change the settings', { 'A holder who does not respond': 'FLOAT' });
      const { input } = (await sent).postDataJSON().variables;
      expect([input.silence, input.rulebook, input.transfer]).toEqual(['FLOAT', undefined, undefined]);
    });

    it('asks for a public reason once a binding round has closed', async () => {
      await api.finish(await api.open());
      await operator.page.reload();
      await operator.press('Change the rulebook');
      await field('Rulebook').selectOption('mcc');
      await operator.sees(/^Public: everyone will see it/);
      await field('Reason').fill(`Court order ${HOSTILE}`);
      await confirm('Save');
      await operator.sees('Rulebook: MCC (NEET-UG), 2023');
      await operator.sees(/^Fee: confirmed by the authority, once\./);
    });

    it('shows anyone the rules, their text and each change, in both languages', async () => {
      await phone.page.goto(`${platform().url}/portal/c/medical`);
      await phone.follow('Rules');
      await phone.sees(
        'Vacant ST seats in pool “Persons with disability” go to pool “all”: first to ST, then to SC, then to OPEN.',
      );
      await phone.sees(`Reason: Court order ${HOSTILE}`);
      await phone.sees('Applies from Round 2.');
      expect((await phone.download('Download the rulebook')).toString()).toBe(shipped('mcc.yaml'));
      await phone.page.getByText('Show the text that it replaced').click();
      expect(await phone.page.locator('pre').first().textContent()).toBe(OWN);
      await phone.press('हिन्दी');
      await phone.sees('बाकी खाली ST सीटें उसी पूल में पहले SC को, फिर OPEN को मिलती हैं।');
      await phone.inspect('rules');
      await phone.press('English');
    });

    it('tells her where her seat came from, and which seats are only for others', async () => {
      await phone.page.goto(await linkFor(api.applicant('meera')));
      await phone.sees('Passed on from ST');
      await phone.follow('Result');
      await phone.sees('This seat came from ST, which had no taker.');
      await phone.sees(
        /These seats are only for “persons with disability”, which does not fit what you have disclosed.$/,
      );
      await phone.inspect('an inherited seat');

      for (const step of ['fee', 'documents']) await api.do('confirmStep', { step, applicants: ['meera'] });
      await api.finish(await api.open());
      await phone.page.reload();
      await phone.sees('This seat came from ST. You kept it because you had won it in an earlier round.');
    });

    it("gives the operator each seat's source", async () => {
      await operator.page.goto(`${platform().url}/portal/c/medical/operate/rounds/2`);
      expect((await operator.download('Allotments (CSV)')).toString().split('\r\n')).toEqual([
        '\uFEFFapplicant,programme,pool,category,dereserved,preference,from_pool,from_category',
        'a,MBBS,all,OPEN,no,1,,',
        'meera,MBBS,all,SC,yes,2,all,ST',
        '',
      ]);
      expect([operator.faults, phone.faults]).toEqual([[], []]);
    });

    it('asks for the setting that comes back when a rulebook is removed, and then tells everyone that', async () => {
      await api.of('posts').do('createCounselling', { title: 'Posts', rulebook: 'jobs' });
      await operator.page.goto(`${platform().url}/portal/c/posts/operate/rules`);
      await operator.act('Change the rulebook', { Rulebook: 'None', 'Vacant OBC seats': 'WITHIN_ROUND' });
      await operator.sees('No rulebook');
      await phone.page.goto(`${platform().url}/portal/c/posts/rules`);
      await phone.sees('Vacant OBC seats go to OPEN, in the same pool.');
      await phone.sees('In every round.');
    });
  });
}
