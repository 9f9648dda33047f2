import { setTimeout as sleep } from 'node:timers/promises';
import { connect, type Database, lock, transact } from '@avantan/database';
import { eventually, gate, testDatabase, Wire } from '@avantan/harness';
import { sql } from 'kysely';
import pg from 'pg';

const database = testDatabase();
const ends: (() => Promise<unknown>)[] = [];
afterAll(() => Promise.all(ends.map((end) => end())));

async function behindWire() {
  const wire = await Wire.to(Number(new URL(database.url).port));
  const db = connect(wire.through(database.url), 4);
  ends.push(() => db.destroy().then(() => wire.close()));
  return { wire, db };
}

const pidOf = async (db: Database, seconds = 0) =>
  (await sql<any>`select pg_backend_pid() as pid, pg_sleep(${seconds})`.execute(db)).rows[0].pid as number;
const living = async (pids: number[]) =>
  (await sql`select from pg_stat_activity where pid = any(${pids})`.execute(database.db)).rows.length;
const takeLock = (name: string) => transact(database.db, (trx) => lock(trx, 'counselling', name));

/** To the server, a process that has stopped is a client that says no more. */
async function stoppedHolder(name: string, application_name: string) {
  const client = new pg.Client({ connectionString: database.url, application_name }).on('error', () => undefined);
  await client.connect();
  ends.push(() => client.end());
  await client.query('begin');
  const { rows } = await client.query('select pg_backend_pid(), pg_advisory_xact_lock_shared(2, hashtext($1))', [name]);
  return { client, pid: rows[0].pg_backend_pid as number };
}

describe('a connection that goes silent', () => {
  it.concurrent('fails its call, and is replaced with all that lay idle, on the server too', async () => {
    const { wire, db } = await behindWire();
    const pids = await Promise.all([1, 2, 3].map(() => pidOf(db, 0.2)));
    wire.silence();
    await expect(pidOf(db)).rejects.toThrow('PostgreSQL stopped answering.');
    expect(pids).not.toContain(await pidOf(db));
    await eventually('the server to let go', async () => (await living(pids)) === 0);
  });

  it.concurrent('fails its call when no new connection gets through either', async () => {
    const { wire, db } = await behindWire();
    await pidOf(db);
    wire.silence();
    wire.target = (await behindWire()).wire.port;
    const deaf = setInterval(() => wire.silence(), 1);
    await expect(pidOf(db)).rejects.toThrow('PostgreSQL stopped answering.');
    clearInterval(deaf);
  });

  it.concurrent('is not confused with a long statement', async () => {
    expect(await pidOf((await behindWire()).db, 6)).toBeGreaterThan(0);
  });
});

describe('a lock', () => {
  it.concurrent.each(['avantan:0a0a0a0a:1', ''])('is taken from a holder named "%s" that has stopped', async (name) => {
    const { pid } = await stoppedHolder(`stopped ${name}`, name);
    await takeLock(`stopped ${name}`);
    await eventually('its end', async () => (await living([pid])) === 0);
  });

  it.concurrent('is taken from one that stopped while reading an answer, with its other transactions', async () => {
    const [reader, other] = [await stoppedHolder('a', 'avantan:1b:1'), await stoppedHolder('b', 'avantan:1b:2')];
    reader.client.connection.stream.pause();
    reader.client.query(`select repeat('x', 50000000)`).catch(() => undefined);
    await takeLock('a');
    await eventually('their end', async () => (await living([reader.pid, other.pid])) === 0);
    reader.client.connection.stream.destroy();
  });

  it.concurrent('is taken without harm to a longer transaction that is still at work', async () => {
    const long = await stoppedHolder('long', 'avantan:2c:1');
    const working = long.client.query('select pg_sleep(7)');
    await stoppedHolder('short', 'avantan:2c:2');
    await takeLock('short');
    await working;
    expect(await living([long.pid])).toBe(1);
  });

  it.concurrent('stays with a holder that runs, however long it waits for something else', async () => {
    const [held, order] = [gate(), [] as string[]];
    const holding = transact((await behindWire()).db, async (trx) => {
      await lock(trx, 'counselling', 'patient');
      held.open();
      await sleep(7000);
      await pidOf(trx);
      order.push('holder');
    });
    await held.opened;
    await Promise.all([holding, takeLock('patient').then(() => order.push('waiter'))]);
    expect(order).toEqual(['holder', 'waiter']);
  });
});
