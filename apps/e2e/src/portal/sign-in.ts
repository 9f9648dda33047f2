import type { Browser } from 'playwright-core';
import { outcome } from '../testing/api';
import { linkFor, PHONE, Visitor } from '../testing/browser';
import type { Platform } from '../testing/platform';

const ISSUE = `mutation ($input: IssueSignInTokensInput!) {
  issueSignInTokens(input: $input) { nodes { applicant } pageInfo { endCursor hasNextPage } }
}`;

export function signInSuite(platform: () => Platform, browser: () => Browser) {
  describe('signing in', () => {
    let her: Visitor;
    beforeEach(async () => void (her = await Visitor.on(browser(), PHONE)));
    afterEach(() => her.leave());

    async function throughProvider(path: string, name: string, button = 'Continue') {
      await her.page.goto(platform().url + path);
      await her.follow('Sign in with your account');
      await her.page.getByLabel('Name').fill(name);
      await her.press(button);
    }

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
      expect([asked.get('response_type'), asked.get('code_challenge_method')]).toEqual(['code', 'S256']);

      await her.press('Sign out');
      await her.page.goto(her.requested.find((url) => url.includes('/oidc/callback?'))!);
      await her.sees(/^The sign-in was cancelled/);
    });

    it('signs in as an operator whoever has the role', async () => {
      await throughProvider('/portal/sign-in', 'registrar');
      await her.sees('New counselling');
    });

    it.each([
      ['an operator without the role', '/portal/sign-in', 'Continue', /^This account has no access here/],
      ['someone who is not on the roll', '/portal/c/demo/me', 'Continue', /^This account has no access here/],
      ['someone who cancels', '/portal/c/demo/me', 'Cancel', /^The sign-in was cancelled/],
    ])('turns away %s', async (_, path, button, message) => {
      await throughProvider(path, 'clerk', button);
      await her.sees(message);
      expect(await her.page.getByText('Sign out').count()).toBe(0);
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
