import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { jwtVerify, SignJWT, UnsecuredJWT } from 'jose';
import { unlessPermitted } from './permissions';
import type { Principal } from './principal';
import { secretIn } from './secret-file';
import { tokenIdOf, Tokens } from './tokens';

const SECRET = 's'.repeat(32);
const tokens = new Tokens(SECRET);
const applicant: Principal = { role: 'applicant', subject: 'a', counselling: 'c', applicant: 'a' };

describe('a token', () => {
  it('names its principal', async () => {
    expect(tokens.bearerOf(`Bearer ${await tokens.issue(applicant, 60)}`)?.principal).toEqual(applicant);
  });

  const claims = { role: 'operator', sub: 'o', iss: 'avantan', aud: 'avantan', exp: 2 ** 32 };
  const signed = (payload: object) =>
    new SignJWT({ ...payload }).setProtectedHeader({ alg: 'HS256' }).sign(Buffer.from(SECRET));

  it.each([
    ['expired', () => tokens.issue(applicant, -1)],
    ['signed with another key', () => new Tokens('t'.repeat(32)).issue(applicant, 60)],
    ['unsigned', () => new UnsecuredJWT(claims).encode()],
    ['without an expiry', () => signed({ ...claims, exp: undefined })],
    ['for another audience', () => signed({ ...claims, aud: 'other' })],
    ['of an applicant with no counselling', () => signed({ ...claims, role: 'applicant', applicant: 'a' })],
  ])('is worth nothing if %s', async (_, make) => {
    expect(tokens.bearerOf(`Bearer ${await signed(claims)}`)?.principal).toEqual({ role: 'operator', subject: 'o' });
    expect(tokens.bearerOf(`Bearer ${await make()}`)).toBeUndefined();
  });

  it('is taken just when jose takes it', async () => {
    const now = Math.floor(Date.now() / 1000);
    const mostly = (usual: unknown, ...others: unknown[]) =>
      fc.oneof({ arbitrary: fc.constant(usual), weight: 5 }, fc.constantFrom(undefined, null, ...others));
    const payloads = fc.record({
      iss: mostly('avantan', 'other', ['avantan']),
      aud: mostly('avantan', 'avantan2', ['other', 'avantan'], ['other'], []),
      exp: mostly(now + 600, now, now - 600, String(now + 600)),
      nbf: mostly(undefined, now, now + 600, 'soon'),
      iat: mostly(now, 'now'),
    });
    const checks = { algorithms: ['HS256'], issuer: 'avantan', audience: 'avantan', requiredClaims: ['exp'] };
    const damage = fc.option(fc.tuple(fc.nat(), fc.constantFrom('A', '.', '-', '', 'é')), { freq: 2 });
    const verdicts = new Set();
    await fc.assert(
      fc.asyncProperty(payloads, damage, async (payload, slip) => {
        const letters = [...(await signed({ ...claims, ...payload }))];
        const token = (slip ? letters.with(slip[0] % (letters.length - 1), slip[1]) : letters).join('');
        const isSound = await jwtVerify(token, Buffer.from(SECRET), checks).then(Boolean, () => false);
        verdicts.add(isSound);
        expect(tokens.bearerOf(`Bearer ${token}`) !== undefined).toBe(isSound);
      }),
      { numRuns: 1000 },
    );
    expect(verdicts.size).toBe(2);
  });

  it('has one id, however its signature is spelled', async () => {
    const token = await tokens.issue(applicant, 60);
    const spellings = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_'].map(
      (last) => token.slice(0, -1) + last,
    );
    const ids = spellings.flatMap((spelling) => tokens.bearerOf(`bearer  ${spelling}`)?.tokenId ?? []);
    expect(ids).toEqual(Array(4).fill(tokenIdOf(token)));
  });

  it('needs a long key', () => expect(() => new Tokens('secret')).toThrow('at least 32'));
});

it.each([
  [undefined, 'submitChoices', { counselling: 'c' }, 'UNAUTHENTICATED'],
  [applicant, 'submitChoices', { counselling: 'c' }, undefined],
  [applicant, 'submitChoices', { counselling: 'c', applicant: 'b' }, 'FORBIDDEN'],
  [applicant, 'submitChoices', { counselling: 'd', applicant: 'a' }, 'FORBIDDEN'],
  [applicant, 'reinstate', { counselling: 'c', applicant: 'a' }, 'FORBIDDEN'],
  [{ role: 'service', subject: 's' }, 'readApplication', { counselling: 'c', applicant: 'a' }, 'FORBIDDEN'],
  [{ role: 'operator', subject: 'o', counselling: 'c' }, 'closeRound', { counselling: 'd' }, 'FORBIDDEN'],
  [{ role: 'operator', subject: 'o' }, 'withdraw', { counselling: 'd', applicant: 'b' }, undefined],
] as const)('%j doing %s on %j is %s', (principal, action, target, code) => {
  expect(unlessPermitted(principal, action, target)?.code).toBe(code);
});

it('gives racing processes one private secret', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'avantan-test-'));
  const file = join(folder, 'data', 'token.key');
  const secrets = await Promise.all([1, 2, 3, 4].map(() => secretIn(file)));
  expect([new Set(secrets).size, secrets[0]!.length, statSync(file).mode & 0o777]).toEqual([1, 64, 0o600]);
  rmSync(folder, { recursive: true });
});
