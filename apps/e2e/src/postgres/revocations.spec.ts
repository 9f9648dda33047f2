import { openTokens, Revocations, revoke } from '@avantan/access';
import { connect } from '@avantan/database';
import { eventually, testDatabase, Wire } from '@avantan/harness';

const database = testDatabase();
const operator = { role: 'operator', subject: 'meera' } as const;
const bearer = (tokenId: string) => ({ tokenId, principal: { role: 'service', subject: 's' } }) as const;
afterEach(() => jest.restoreAllMocks());

it('refuses a token that is revoked while the open connections are silent', async () => {
  jest.replaceProperty(process, 'env', { ...process.env, AVANTAN_TOKEN_KEY: 'k'.repeat(32) });
  const wire = await Wire.to(Number(new URL(database.url).port));
  const db = connect(wire.through(database.url));
  const { tokens, stopWatching } = await openTokens(db);
  const header = `Bearer ${await tokens.issue(operator, 3600)}`;
  expect(tokens.bearerOf(header)?.principal).toEqual(operator);

  wire.silence();
  await revoke(database.db, operator);
  await eventually('the refusal', () => tokens.bearerOf(header) === undefined);
  await stopWatching();
  await db.destroy();
  await wire.close();
});

it('takes no token once its copy is 30 seconds old, until it is read again', async () => {
  const now = jest.spyOn(performance, 'now').mockReturnValue(0);
  const revocations = new Revocations(database.db);
  await revocations.refresh();
  now.mockReturnValue(30_000);
  expect(revocations.has(bearer('a'))).toBe(false);
  now.mockReturnValue(30_001);
  expect(() => revocations.has(bearer('a'))).toThrow('Tokens cannot be checked');
  await revocations.refresh();
  expect(revocations.has(bearer('a'))).toBe(false);
});

it('sees a revocation that takes the place of one lost in a rewind', async () => {
  const revocations = new Revocations(database.db);
  await revoke(database.db, { tokenId: 'lost' });
  await revocations.refresh();
  await database.db.deleteFrom('revocations').where('revoked', '=', 'lost').execute();
  await revoke(database.db, { tokenId: 'new' });
  await revocations.refresh();
  expect(['lost', 'new'].map((id) => revocations.has(bearer(id)))).toEqual([false, true]);
});
