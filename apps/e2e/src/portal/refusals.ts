import type { Browser } from 'playwright-core';
import type { Api } from '../testing/api';
import { linkFor, PHONE, Visitor } from '../testing/browser';
import type { Platform } from '../testing/platform';

const FILES = {
  seats: `programme,title,pool,requires,category,seats
A,Art,HS,state:GOA,OPEN,1
B,Botany,HS,state:GOA,OPEN,1
C,Civics,OS,!state:GOA,OPEN,1
`,
  applicants: 'applicant,rank,tags\nasha,1,state:GOA\nmeera,2,state:GOA\n',
  choices: 'applicant,choice 1\nasha,A\n',
};

const SUBMIT = `mutation ($input: SubmitChoicesInput!) {
  submitChoices(input: $input) { version warnings warningDetails { message reason values } }
}`;

/** What Meera is told, through the API and on her phone. */
export function refusalsSuite(platform: () => Platform, browser: () => Browser) {
  describe('refusals and warnings, in turn', () => {
    let api: Api;
    let phone: Visitor;
    const input = { counselling: 'reasons', choices: [...'CAB'].map((programme) => ({ programme })) };

    beforeAll(async () => {
      api = platform().api().of('reasons');
      await api.do('createCounselling', { title: 'Reasons', rulebook: 'rounds: [{ freeze_top: 3 }]' });
      await api.upload('import', FILES);
      await api.finish(await api.open('MOCK'));
      phone = await Visitor.on(browser(), PHONE, 'hi-IN');
    });
    afterAll(() => phone.leave());

    it('gives a warning its reason on the receipt, on a retry and on the page', async () => {
      await api.open();
      const submit = () => api.applicant('meera').graphql(SUBMIT, { input: { ...input, idempotencyKey: 'one' } });
      const message =
        '1 choice is skipped because the applicant is not eligible for any pool of the programme (first: "C" of applicant "meera").';
      const values = { count: 1, programme: 'C', institute: 'C', title: 'Civics' };
      const receipt = {
        version: 2,
        warnings: [message],
        warningDetails: [{ message, reason: 'SKIPPED_INELIGIBLE', values }],
      };
      expect([await submit(), await submit()]).toEqual([{ submitChoices: receipt }, { submitChoices: receipt }]);

      await phone.page.goto(await linkFor(api.applicant('meera')));
      await phone.page.waitForURL(/\/me$/);
      await phone.page.goto(`${api.url}/portal/c/reasons/me/choices/receipt/2`);
      await phone.sees('1 विकल्प पर विचार नहीं होगा, क्योंकि आप वहाँ किसी सीट के पात्र नहीं हैं: Civics।');
    });

    it('words a refusal in her language, and names the round as the schedule does', async () => {
      await phone.page.goto(`${api.url}/portal/c/reasons/me`);
      await phone.press('नाम वापस लें');
      for (const box of await phone.page.getByRole('dialog').getByRole('checkbox').all()) await box.check();
      const { closesAt } = await api.do('closeRound', { round: 2 });
      const answer = phone.page.waitForResponse((response) => !!response.request().postData()?.includes('withdraw('));
      await phone.page.getByRole('dialog').locator('[type=submit]').click();
      expect((await (await answer).json()).errors).toMatchObject([
        {
          message: `Round 2 closed at ${closesAt}.`,
          extensions: { code: 'WINDOW_CLOSED', reason: 'ROUND_CLOSED', values: { round: 2, at: closesAt } },
        },
      ]);
      await phone.sees(/^राउंड 1 बंद हो चुका है/);
    });

    it('says that the rules froze her seat, and that a cancelled one is no longer hers', async () => {
      await api.reach(2, 'ALLOCATED');
      await api.do('publishRound', { round: 2 });
      await api.finish(await api.open());
      await api.do('cancelSeat', { applicant: 'meera', reason: 'An order.' });
      await phone.page.goto(`${api.url}/portal/c/reasons/me/result`);
      await phone.press('English');
      await phone.sees('What Round 2 gave');
      await phone.sees('You do not hold this seat now.');
      await phone.sees(/^OPEN · From Goa: Your seat came by one of your first choices, so the rules froze it/);
      await phone.inspect('a lost seat');
    });
  });
}
