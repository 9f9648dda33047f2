import { describeWithPgBouncer, eventually, ReplicatedPostgres, startPgBouncer } from '@avantan/harness';
import pg from 'pg';
import { keepsTheContract } from './testing/contract';
import { QueueUser } from './testing/queue-user';

let postgres: ReplicatedPostgres;
let databases = 0;
/** An empty database for each test. */
let url: string;

async function run(statement: string, at = url) {
  const client = new pg.Client(at);
  await client.connect();
  return (await client.query(statement).finally(() => client.end())).rows;
}
const worker = async (at = url) => (await QueueUser.at(at)).wakes().allocates();

beforeAll(async () => {
  postgres = await ReplicatedPostgres.start();
  await run("alter role current_user set DateStyle = 'SQL, DMY'", postgres.url);
});
beforeEach(async () => {
  await run(`create database test_${++databases}`, postgres.url);
  url = Object.assign(new URL(postgres.url), { pathname: `test_${databases}` }).href;
});
afterEach(() => QueueUser.closeAll());
afterAll(() => postgres.discard());

keepsTheContract(() => url);

it('keeps its jobs apart once a later major version of BullMQ has migrated', async () => {
  const running = await worker();
  await running.roundTrip();
  await run("insert into bullmq.migration values (1000, 'later', 1000); drop table bullmq.job cascade");
  await (await QueueUser.at(url)).roundTrip(running);
  expect(await run('select count(*)::int from bullmq_6.migration where version = 1')).toEqual([{ count: 1 }]);
});

it('does not start without the right to make its tables', async () => {
  await run("create role guest login password 'only-for-tests'");
  await expect(QueueUser.at(Object.assign(new URL(url), { username: 'guest' }).href)).rejects.toThrow(
    'permission denied for database',
  );
});

describeWithPgBouncer('behind PgBouncer', () => {
  it.each(['transaction', 'session'] as const)('works in %s mode, and leaves nothing in a session', async (mode) => {
    const bouncer = await startPgBouncer(url, mode);
    try {
      const [giver, taker] = await Promise.all([QueueUser.at(bouncer.url), worker(bouncer.url)]);
      await giver.roundTrip(taker);
      await QueueUser.closeAll();
      const state = 'select current_schema, array(select pg_listening_channels()) as channels';
      expect(await run(state, bouncer.url)).toEqual([{ current_schema: 'public', channels: [] }]);
    } finally {
      await bouncer.stop();
    }
  });
});

it('is unready on a standby, and works once that is promoted, though it never had the tables', async () => {
  await postgres.addReplica();
  await postgres.holdBack();
  const early = await worker();
  await early.roundTrip();

  postgres.pointAt('replica');
  const late = await QueueUser.at(url);
  await eventually('the refusal', async () => (await early.fault()).includes('read-only'));
  expect(await late.fault()).not.toBe('');
  await postgres.failOver();
  await late.roundTrip(early);
});
