import type { Api } from '../testing/api';
import type { Post } from './post';

export function codesSuite(post: Post) {
  const { mailbox, sms, platform } = post;
  let operator: Api;
  const call = async (route: string, body: unknown, counselling = 'codes'): Promise<any> => {
    const init = { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) };
    const response = await fetch(`${platform.url}/counsellings/${counselling}/${route}`, init);
    return { status: response.status, ...((await response.json()) as object) };
  };
  const ask = (applicant: string) => call('codes', { applicant });
  const signIn = (code: string, ...asked: any[]) =>
    call('sign-in', { requests: asked.map(({ request }) => request), code });
  const times = <T>(count: number, work: () => Promise<T>) => Promise.all(Array.from({ length: count }, work));

  describe('a sign-in code', () => {
    beforeAll(async () => void (operator = await post.counselling('codes', { listed: false })));

    it('signs her in once, as she types it, and is kept nowhere', async () => {
      expect(await operator.visitor.graphql('{ hasSignInCodes }')).toEqual({ hasSignInCodes: true });
      const asked = await ask(' ०० ७ ');
      const shown = await mailbox.codeFor('007@codes.example.org');
      const code = shown.replace(' ', '');
      const typed = shown.replace(/\d/g, (digit) => '०१२३४५६७८९'[Number(digit)]!);
      const again = await ask('007');
      await post.counselling('other');
      expect(await call('sign-in', { requests: [asked.request], code }, 'other')).toMatchObject({ status: 401 });
      expect(await signIn(code, again)).toMatchObject({ status: 401 });

      const answers = await times(2, () => signIn(typed, again, asked));
      expect(answers.map(({ status }) => status).sort()).toEqual([200, 401]);
      const claims = answers.find(({ token }) => token).token.split('.')[1];
      expect(JSON.parse(Buffer.from(claims, 'base64url').toString())).toMatchObject({
        role: 'applicant',
        counselling: 'codes',
        applicant: '007',
      });
      expect(sms.texts).toContainEqual(expect.objectContaining({ kind: 'CODE', code }));
      const kept = await post.sql('select * from messages join sign_in_codes on about = seed::text');
      expect(kept).not.toEqual([]);
      expect(JSON.stringify(kept) + platform.output).not.toMatch(new RegExp(`${code}|${shown}|007@|9000000007`));
    });

    it('allows five tries, however fast they come, and ten minutes', async () => {
      const asked = await ask('A');
      const code = await mailbox.codeFor('a@codes.example.org');
      await times(5, () => signIn('1', asked));
      expect(await signIn(code, asked)).toMatchObject({ status: 401, code: 'UNAUTHENTICATED' });

      const late = await ask('a');
      const second = await mailbox.codeFor('a@codes.example.org', 2);
      await post.sql(`update sign_in_codes set expires_at = expires_at - interval '10 minutes' where applicant = 'a'`);
      expect(await signIn(second, late)).toMatchObject({ status: 401 });
    });

    it('answers alike for someone on the roll, with no contact, or unknown', async () => {
      await post.sql(`update people set email = null where counselling = 'codes' and applicant = 'c'`);
      const seenFor = async (id: string) => {
        const asked = await times(7, () => ask(id));
        const refusals = await Promise.all(asked.map((one) => signIn('12345678', one)));
        return { asked: asked.map((one) => `${one.status} ${Object.keys(one).join()} ${one.digits}`).sort(), refusals };
      };
      const [hers, ...others] = await Promise.all(['d', 'c', 'nobody'].map(seenFor));
      expect(others).toEqual([hers, hers]);
      expect(hers!.asked.filter((line) => line.endsWith(' 8'))).toHaveLength(5);
      expect(await post.sql(`select from sign_in_codes where applicant = 'nobody'`)).toEqual([]);
    });

    it('lets her in whatever a stranger asks and guesses, and sends her little', async () => {
      const strangers = await times(40, () => ask('b'));
      await Promise.all(strangers.map((one) => signIn('1234567812345678', one)));
      const hers = await ask('b');
      await post.settled(operator);
      // A period can end during the test.
      const periods = new Set([...strangers, hers].filter(({ digits }) => digits === 16).map(({ request }) => request));
      const mails = mailbox.of('b@codes.example.org');
      expect(mails).toHaveLength(5 + periods.size);
      const long = mails.flatMap(({ text }) => /\d{4}( \d{4}){3}/.exec(text)?.[0] ?? []).at(-1)!;
      expect(await signIn(long, hers)).toMatchObject({ status: 200 });
      expect(await signIn(long, hers)).toMatchObject({ status: 401 });

      const next = await ask('b');
      expect(await signIn(await mailbox.codeFor('b@codes.example.org', mails.length + 1), next)).toMatchObject({
        status: 200,
      });
    });

    it('refuses a body that is not as it should be', async () => {
      const bodies = [
        null,
        {},
        { applicant: ' ' },
        { applicant: 'a\0' },
        { applicant: 7 },
        { requests: ['x'], code: '1' },
      ];
      for (const route of ['codes', 'sign-in'])
        for (const body of bodies)
          expect(await call(route, body)).toMatchObject({ status: 400, code: 'BAD_USER_INPUT' });
      expect(await call('codes', { applicant: 'a' }, 'none')).toMatchObject({ status: 404 });
    });
  });
}
