import { mkdirSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { Tokens } from '@avantan/access';
import { connect, databaseTime } from '@avantan/database';
import { runAvantan } from '@avantan/harness';
import { UnsecuredJWT } from 'jose';
import { limitsSuite, LOW_LIMITS } from './suites/limits';
import { permissionsSuite } from './suites/permissions';
import { slipsSuite } from './suites/slips';
import type { Api } from './testing/api';
import { Platform } from './testing/platform';
import { post } from './testing/raw-request';
import { smallCounselling } from './testing/small-market';

// With so small a heap, a limit that let too much in would end a service.
const platform = new Platform({ ...LOW_LIMITS, NODE_OPTIONS: '--max-old-space-size=192' });
let operator: Api;
beforeAll(async () => {
  mkdirSync(platform.data, { mode: 0o755 });
  operator = await smallCounselling((await platform.start()).api());
  await operator.open();
});
afterAll(() => platform.discard());

const avantan = (...args: string[]) =>
  runAvantan([...args, '--data', platform.data], { env: { DATABASE_URL: '', AVANTAN_TOKEN_KEY: '' } });
const innerUrl = () => /"service":"applications".*"url":"(.+?)"/.exec(platform.output)![1]!;

/** What the gateway and the inner port make of a token. */
async function verdictsOn(token: string, applicant = 'a') {
  const query = `{ counselling(id: "${operator.id}") { application(applicant: "${applicant}") { version } } }`;
  const command = { name: 'submitChoices', counselling: operator.id, applicant, choices: [] };
  const answers = [post(`${platform.url}/graphql`, { query }, token), post(`${innerUrl()}/commands`, command, token)];
  return [...new Set((await Promise.all(answers)).map(({ code }) => code))].join();
}

permissionsSuite(() => platform);
limitsSuite(() => platform);
slipsSuite(() => platform);

describe('the inner ports', () => {
  it('take no more tokens than the gateway does', async () => {
    const key = readFileSync(join(platform.data, 'token.key'), 'utf8').trim();
    const principal = { role: 'operator', subject: 'o' } as const;
    const tokens = [
      await new Tokens(key).issue(principal, -1),
      await new Tokens('k'.repeat(32)).issue(principal, 60),
      new UnsecuredJWT({ role: 'operator', sub: 'o', iss: 'avantan', aud: 'avantan', exp: 2 ** 32 }).encode(),
    ];
    for (const token of ['', ...tokens]) expect(await verdictsOn(token)).toBe('UNAUTHENTICATED');
    expect(await verdictsOn(await operator.applicant('b').token())).toBe('FORBIDDEN');
    expect(await verdictsOn(await new Tokens(key).issue(principal, 60))).toBe('accepted');
    expect((await post(`${innerUrl()}/counsellings/${operator.id}/import`, {})).status).toBe(401);
  });

  it('decide each command of a batch by its own token, after those before it', async () => {
    const list = { name: 'submitChoices', choices: [{ programme: 'H1' }] };
    const by = async (who: Api | null, command: object) => ({
      authorization: who ? `Bearer ${await who.token()}` : undefined,
      command,
    });
    const [c, d] = [operator.applicant('c'), operator.applicant('d')];
    const commands = await Promise.all([
      by(c, { ...list, applicant: 'c', expectedVersion: 2, idempotencyKey: 'k' }),
      by(null, { ...list, applicant: 'd' }),
      by(c, { ...list, applicant: 'd' }),
      by(operator, { ...list, applicant: 'd', choices: [{ programme: 'none' }] }),
      by(operator, { name: 'closeRound', round: 1 }),
      by(operator, { ...list, applicant: 'nobody' }),
      by(c, { ...list, applicant: 'c', expectedVersion: 2 }),
      by(c, { ...list, applicant: 'c', idempotencyKey: 'k' }),
      by(d, { name: 'withdraw', applicant: 'd', confirm: true }),
      by(operator, { name: 'reinstate', applicant: 'd', reason: 'A slip.' }),
    ]);
    const { json } = await post(`${innerUrl()}/commands/batch`, { counselling: operator.id, commands });
    expect(json.map(({ code, version }: any) => code ?? version).join(' ')).toBe(
      '3 UNAUTHENTICATED FORBIDDEN BAD_USER_INPUT BAD_USER_INPUT NOT_FOUND VERSION_CONFLICT 3 3 4',
    );
    expect(json[7]).toEqual(json[0]);
    expect((await d.read('application { history { id by } }')).application.history.slice(2)).toEqual([
      { id: json[8].id, by: 'applicant' },
      { id: json[9].id, by: 'operator' },
    ]);
  });

  it("are on loopback, and the database's needs its password", async () => {
    expect(new URL(innerUrl()).hostname).toBe('127.0.0.1');
    const db = connect(platform.embeddedUrl().replace(/:\w+@/, ':wrong@'), 1);
    await expect(databaseTime(db).finally(() => db.destroy())).rejects.toThrow('password authentication failed');
  });
});

it('keeps the data folder to its owner', () => {
  const paths = ['.', ...readdirSync(platform.data).filter((name) => name !== 'serve.pid')];
  expect(paths.filter((path) => statSync(join(platform.data, path)).mode & 0o077)).toEqual([]);
});

it('has lost no service, and logged no token, claim, statement or stack', () => {
  expect(platform.output).not.toContain('Starting it again');
  expect(platform.output).toContain('"msg":"started"');
  expect(platform.output).not.toMatch(/eyJ|PwD|\bSC\b|select |insert |\bat .*\.js:|"level":"error"/);
});

describe('a leak', () => {
  const tokens: Record<string, string> = {};

  it('of one token, or of all that someone has, is ended by revoking', async () => {
    const [a, b] = [operator.applicant('a'), operator.applicant('b')];
    for (const [name, who] of Object.entries({
      leaked: a,
      spare: a,
      ofB: b,
      ofMeera: operator.as({ role: 'operator', subject: 'meera' }),
    }))
      tokens[name] = await who.token();
    const ofApplicant = ['revoke', '--role', 'applicant', '--counselling', operator.id, '--applicant'];
    const outcomes = await Promise.all([
      avantan('revoke', '--token', tokens.leaked!),
      avantan(...ofApplicant, 'b'),
      avantan('revoke', '--role', 'operator', '--name', 'meera'),
      avantan('revoke', '--token', tokens.spare!.slice(0, -3)),
      avantan(...ofApplicant, 'nobody'),
    ]);
    expect(outcomes.map(({ status }) => status)).toEqual([0, 0, 0, 2, 2]);

    for (const name of ['leaked', 'ofB', 'ofMeera'])
      expect(await verdictsOn(tokens[name]!, name === 'ofB' ? 'b' : 'a')).toBe('UNAUTHENTICATED');
    expect([await verdictsOn(tokens.spare!), await verdictsOn(await b.token(), 'b')]).toEqual(['accepted', 'accepted']);
  });

  it('of the key is ended by rotating it, at once or after a time', async () => {
    expect((await avantan('rotate-key')).status).toBe(0);
    expect(readdirSync(platform.data)).not.toContain('token.old.key');
    const [kept, revoked] = [await platform.api().token(), await platform.api().token()];
    expect((await avantan('rotate-key', '--keep-old')).status).toBe(0);
    expect((await avantan('revoke', '--token', revoked)).status).toBe(0);

    await platform.restart();
    for (const token of [tokens.spare!, revoked]) expect(await verdictsOn(token)).toBe('UNAUTHENTICATED');
    for (const token of [kept, await platform.api().token()]) expect(await verdictsOn(token)).toBe('accepted');
  });
});
