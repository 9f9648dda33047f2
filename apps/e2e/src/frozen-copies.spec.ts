import { setTimeout as sleep } from 'node:timers/promises';
import { transact } from '@avantan/database';
import { eventually } from '@avantan/harness';
import { sql } from 'kysely';
import { type Api, inSeconds, outcome } from './testing/api';
import { Cluster } from './testing/cluster';
import type { ServiceCopy } from './testing/service-copy';
import { smallCounselling } from './testing/small-market';

describe('with two copies of each service', () => {
  let cluster: Cluster;
  let operator: Api;
  beforeAll(() => (cluster = new Cluster(['postgres'])).start(2), 300_000);
  afterAll(() => cluster.discard());
  beforeEach(async () => void (await (operator = await smallCounselling(cluster.api())).open()));

  const save = (api: Api, programme: string) =>
    outcome(
      api
        .of(operator.id)
        .applicant('d')
        .do('submitChoices', { choices: [{ programme }] }),
    );
  const application = async () =>
    (await operator.read('application(applicant: "d") { version choices { programme } }')).application;
  const post = async ({ url }: ServiceCopy, command: object, notAfter: string) =>
    fetch(`${url}/commands`, {
      method: 'POST',
      headers: {
        authorization: `Bearer ${await operator.token()}`,
        'content-type': 'application/json',
        'avantan-not-after': notAfter,
      },
      body: JSON.stringify({ counselling: operator.id, applicant: 'd', ...command }),
    });

  async function whileFrozen<T>({ process }: ServiceCopy, work: () => Promise<T>) {
    process.kill('SIGSTOP');
    return work().finally(() => process.kill('SIGCONT'));
  }

  it('takes every save while one applications service is frozen, and counts each once', async () => {
    const copy = cluster.copiesOf('applications')[0]!;
    const outcomes = await whileFrozen(copy, () =>
      Promise.all(Array.from({ length: 30 }, (_, at) => sleep(50 * at).then(() => save(operator, 'H1')))),
    );
    expect(outcomes).toEqual(Array(30).fill('accepted'));
    await eventually('it to wake', async () => (await fetch(`${copy.url}/health`)).ok);
    await operator.do('closeRound', { round: 1 });
    expect((await application()).version).toBe(32);
  });

  it('closes a round, and takes the saves behind that, while a frozen copy holds the counselling', async () => {
    const copy = cluster.copiesOf('applications')[1]!;
    const { held } = await cluster.withDatabase((db) =>
      transact(db, async (trx) => {
        await sql`lock table outbox in exclusive mode`.execute(trx);
        const held = post(copy, { name: 'submitChoices', choices: [] }, inSeconds(600));
        const waiting = sql`select from pg_stat_activity where wait_event_type = 'Lock' and query like '%insert into events%'`;
        await eventually('it to wait', async () => (await waiting.execute(db)).rows.length);
        copy.process.kill('SIGSTOP');
        return { held };
      }),
    );
    await whileFrozen(copy, async () => {
      await eventually(
        'the round to close',
        async () => (await outcome(operator.do('closeRound', { round: 1 }))) === 'accepted',
      );
      expect(await save(operator, 'H1')).toBe('WINDOW_CLOSED');
    });
    expect((await held).status).toBe(503);
    expect(await application()).toEqual({ version: 2, choices: [{ programme: 'R1' }] });
  });

  it('does not begin a command whose caller has been told to go on', async () => {
    const response = await post(
      cluster.copiesOf('applications')[0]!,
      { name: 'submitChoices', choices: [] },
      inSeconds(-1),
    );
    expect([response.status, await response.json()]).toEqual([
      503,
      { code: 'UNAVAILABLE', message: expect.stringContaining('Nothing was done') },
    ]);
    expect((await application()).version).toBe(2);
  });

  it('does not let a list that lay in a frozen gateway replace a later one', async () => {
    const [frozen, other] = cluster.copiesOf('gateway') as [ServiceCopy, ServiceCopy];
    const { earlier } = await whileFrozen(frozen, async () => {
      const earlier = save(cluster.api([frozen.url]), 'R1');
      await sleep(5500);
      expect(await save(cluster.api([other.url]), 'H1')).toBe('accepted');
      return { earlier };
    });
    expect(await earlier).toBe('UNAVAILABLE');
    expect(await application()).toEqual({ version: 3, choices: [{ programme: 'H1' }] });
  });
});
