import { eventually } from '@avantan/harness';
import type { Browser } from 'playwright-core';
import { outcome } from '../testing/api';
import { linkFor, PHONE, Visitor } from '../testing/browser';
import type { Platform } from '../testing/platform';
import { post } from '../testing/raw-request';

const ISSUE = `mutation ($input: IssueSignInTokensInput!) {
  issueSignInTokens(input: $input) { nodes { applicant } pageInfo { endCursor hasNextPage } }
}`;

export function signInSuite(platform: () => Platform, browser: () => Browser) {
  describe('signing in', () => {
    let her: Visitor;
    let logFrom: number;
    beforeEach(async () => {
      her = await Visitor.on(browser(), PHONE);
      logFrom = platform().output.length;
    });
    afterEach(() => her.leave());

    async function throughProvider(path: string, name: string, button = 'Continue') {
      await her.page.goto(platform().url + path);
      await her.follow('Sign in with your account');
      await her.page.getByLabel('Name').fill(name);
      await her.press(button);
    }

    /** The log's last word on a refusal, once it has `cause`. */
    const logged = (cause: string) =>
      eventually(`the log to say ${cause}`, () =>
        platform()
          .output.slice(logFrom)
          .split('\n')
          .findLast((line) => line.includes('a sign-in was refused') && line.replaceAll('\\', '').includes(cause)),
      );

    it('takes the links that the demo prints, keeps their tokens out of the address and the log, and signs out', async () => {
      const links = [...platform().output.matchAll(/Open the portal as (.*):\n(\S+)/g)];
      const linkOf = (who: RegExp) => links.find(([, name]) => who.test(name!))![2]!;
      await her.page.goto(linkOf(/operator/));
      await her.sees('New counselling');
      await her.page.goto(linkOf(/holds a seat/));
      await her.sees('Your seat');
      expect(her.page.url()).toBe(`${platform().url}/portal/c/demo/me`);
      expect(
        platform()
          .output.split('\n')
          .filter((line) => line.startsWith('{"level') && line.includes('eyJ')),
      ).toEqual([]);

      const other = await her.newTab();
      // Until the page has loaded there is no menu, and "Sign out" then moves into it.
      await other.sees('Your seat');
      await other.press('Sign out');
      await her.sees('Sign-in link *');
      expect(await her.page.evaluate(() => JSON.stringify([{ ...localStorage }, { ...sessionStorage }]))).not.toContain(
        'eyJ',
      );
    });

    it('says so when a link is cut short', async () => {
      await her.page.goto(`${platform().url}/portal/sign-in#token=eyJhbGciOiJIUzI1NiJ9.eyJyb2`);
      await her.sees(/^This is not a whole sign-in link/);
      await her.inspect('bad link');
    });

    it('says so when an invitation is no longer good', async () => {
      await her.page.goto(`${platform().url}/portal/sign-in#invitation=old`);
      await her.page.getByLabel('Your name').fill('Registrar');
      await her.press('Begin');
      await her.sees('This invitation has been used, or is out of date');
    });

    it('asks an operator whose token is no longer good to sign in again, and still shows public pages', async () => {
      await her.page.goto(
        `${await linkFor(platform().api().as({ role: 'operator', subject: 'o', counselling: 'demo' }))}x`,
      );
      await her.sees('Sign in again to carry on.');
      await her.follow('Schedule');
      await her.sees('Round 2');
    });

    it('signs an applicant in through the provider, with PKCE', async () => {
      await throughProvider('/portal/c/demo/me', 'student-A0001');
      await her.sees('Applicant A0001');
      await her.sees('0 choices saved');
      const asked = new URL(her.requested.find((url) => url.includes('/auth?'))!).searchParams;
      expect(Object.fromEntries(asked)).toMatchObject({
        response_type: 'code',
        code_challenge_method: 'S256',
        prompt: 'login',
        max_age: '60',
      });

      await her.press('Sign out');
      await her.page.goto(her.requested.find((url) => url.includes('/oidc/callback?'))!);
      await her.sees(/^The sign-in was cancelled/);
      await logged('no cookie of this sign-in');
    });

    it.each([
      ['registrar', '/portal/sign-in', 'New counselling'],
      ['userinfo-registrar', '/portal/sign-in', 'New counselling'],
      ['userinfo-A0002', '/portal/c/demo/me', 'Applicant A0002'],
    ])('signs in %s, by a claim that is nested or in UserInfo alone', async (name, path, greeting) => {
      await throughProvider(path, name);
      await her.sees(greeting);
    });

    const GANGA = 'Ganga Demo Institute of Technology';
    async function asOfficer(name: string) {
      await her.page.goto(`${platform().url}/oidc/start?counselling=demo&role=institute`);
      await her.page.getByLabel('Name').fill(name);
      const ending = her.page.waitForResponse((response) => response.url().includes('/oidc/callback?'));
      await her.press('Continue');
      return new URLSearchParams((await ending).headers().location!.split('#')[1]);
    }

    it("gives an institute's officer a token for the holders of the institute that the provider names", async () => {
      const query = '{ counselling(id: "demo") { holders(first: 1000) { nodes { programme } } } }';
      const token = (await asOfficer(`userinfo-officer@${GANGA}`)).get('token')!;
      const { nodes } = (await post(`${platform().url}/graphql`, { query }, token)).json.data.counselling.holders;
      expect(new Set(nodes.map(({ programme }: any) => programme.slice(0, 4)))).toEqual(new Set(['GAN-']));
      await her.page.waitForURL('**/portal/c/demo/desk');
      await her.sees(GANGA);
    });

    it.each([
      [`A0001@${GANGA}`, 'UNKNOWN', 'lacks the role in AVANTAN_OIDC_INSTITUTE_ROLE'],
      ['officer@Nowhere', 'NO_INSTITUTE', '"institute" names no institute of the seat matrix'],
      ['officer', 'UNKNOWN', 'has the claim "institute"'],
    ])("gives %s no institute's token, and logs why", async (name, failure, cause) => {
      expect(Object.fromEntries(await asOfficer(name))).toEqual({ failure, counselling: 'demo', role: 'institute' });
      await her.sees(failure === 'UNKNOWN' ? /^This account has no access/ : /^Your account’s institute is not in/);
      await logged(cause);
    });

    const [NO_ACCESS, CANCELLED] = [/^This account has no access here/, /^The sign-in was cancelled/];
    it.each([
      ['clerk', '/portal/sign-in', 'Continue', NO_ACCESS, '"realm_access.roles" lacks the role'],
      ['clerk', '/portal/c/demo/me', 'Continue', NO_ACCESS, '"roll_number" names nobody on the roll'],
      ['nameless-clerk', '/portal/c/demo/me', 'Continue', NO_ACCESS, 'nor UserInfo has the claim "roll_number"'],
      ['clerk', '/portal/c/demo/me', 'Cancel', CANCELLED, 'answered with access_denied'],
      [
        'userinfo-silent-clerk',
        '/portal/c/demo/me',
        'Continue',
        /^The sign-in service did not answer/,
        '"step":"userinfo"',
      ],
    ])('turns away %s at %s after %s, and logs why', async (name, path, button, message, cause) => {
      await throughProvider(path, name, button);
      await her.sees(message);
      expect(await her.page.getByText('Sign out').count()).toBe(0);
      expect(await logged(cause)).not.toMatch(/clerk|staff/);
    });

    it("does not let the next at a shared computer in on the morning's sign-in, whatever she asks the provider", async () => {
      async function askWith(edits: Record<string, string>) {
        const begun = await her.page.request.get(`${platform().url}/oidc/start?counselling=demo`, { maxRedirects: 0 });
        const url = new URL(begun.headers().location!);
        for (const [name, value] of Object.entries(edits)) url.searchParams.set(name, value);
        await her.page.goto(url.href);
      }
      await throughProvider('/portal/c/demo/me', 'morning-A0001');
      await her.sees(/^The sign-in service used an earlier sign-in/);

      logFrom = platform().output.length;
      await askWith({ prompt: '', max_age: '86400' });
      await her.sees(/^The sign-in service used an earlier sign-in/);
      await logged('"auth_time" is over 60 s old');

      await askWith({ prompt: '', max_age: '' });
      await her.sees(CANCELLED);
      await logged('has no claim "auth_time"');

      await askWith({ prompt: '' });
      await her.page.getByLabel('Name').waitFor();
    });

    it('issues tokens for the roll a thousand at a time, to operators alone', async () => {
      const api = platform().api().of('demo');
      const issue = (input: object, caller = api) =>
        caller
          .graphql(ISSUE, { input: { counselling: 'demo', days: 1, ...input } })
          .then((data) => data.issueSignInTokens);
      const first = await issue({});
      const second = await issue({ after: first.pageInfo.endCursor });
      expect([first.pageInfo.hasNextPage, second.pageInfo.hasNextPage]).toEqual([true, false]);
      expect(new Set([...first.nodes, ...second.nodes].map(({ applicant }) => applicant)).size).toBe(2000);
      const refused = [
        issue({ applicant: 'A0001' }, api.applicant('A0001')),
        issue({ applicant: 'nobody' }),
        issue({ days: 0 }),
      ];
      expect(await Promise.all(refused.map(outcome))).toEqual(['FORBIDDEN', 'NOT_FOUND', 'BAD_USER_INPUT']);
    });
  });
}
