import { execFileSync } from 'node:child_process';
import { chmodSync, chownSync, statSync } from 'node:fs';
import { join } from 'node:path';
import {
  checkWritable,
  connect,
  type Database,
  databaseTime,
  migrate,
  readDurability,
  transact,
} from '@avantan/database';
import { eventually, ReplicatedPostgres } from '@avantan/harness';
import { sql } from 'kysely';

let postgres: ReplicatedPostgres;
const opened: Database[] = [];
const open = (url = postgres.url) => opened[opened.push(connect(url, 2)) - 1]!;
const ask = async (db: Database, text: string) => (await sql.raw<any>(text).execute(db)).rows[0];

beforeAll(async () => {
  postgres = await ReplicatedPostgres.start();
  await migrate(open());
});
afterAll(() => Promise.all(opened.map((db) => db.destroy())).then(() => postgres.discard()));

it('commits to disk and reads times aright, whatever the defaults', async () => {
  for (const setting of ['synchronous_commit = off', "datestyle = 'SQL, DMY'"])
    await ask(open(), `alter role avantan set ${setting}`);
  const db = open();
  expect(await ask(db, 'show synchronous_commit')).toEqual({ synchronous_commit: 'off' });
  expect(await transact(db, (trx) => ask(trx, 'show synchronous_commit'))).toEqual({ synchronous_commit: 'on' });
  expect((await databaseTime(db)).slice(0, 4)).toBe(String(new Date().getUTCFullYear()));
  expect(await ask(db, `select '2026-02-03Z'::timestamptz as at`)).toEqual({ at: new Date('2026-02-03Z') });
});

it('opens a database that a later release has migrated', async () => {
  const db = open();
  await ask(db, `insert into kysely_migration values ('999-later', '2999-01-01T00:00:00.000Z')`);
  await migrate(db);
  expect(await ask(db, 'select max(name) from kysely_migration')).toEqual({ max: '999-later' });
});

it('refuses an event that would leave a gap, or that follows a version of the counselling which is not there', async () => {
  const db = open();
  const add = (stream: string, version: number, asOf: number) =>
    ask(
      db,
      `insert into events values ('c', '${stream}', ${version}, ${asOf}, gen_random_uuid(), 'T', 1, '{}', '{}', 0, now())`,
    );
  await add('', 1, 1);
  await expect(add('', 3, 3)).rejects.toThrow('stream "" of c has no version 2');
  await expect(add('a', 2, 1)).rejects.toThrow('stream "a" of c has no version 1');
  await expect(add('a', 1, 2)).rejects.toThrow('stream "" of c has no version 2');
});

it('says what to set for a private certificate, and connects with either', async () => {
  const db = open();
  const folder = `/proc/${postgres.pid}/cwd`;
  const [key, certificate] = [join(folder, 'server.key'), join(folder, 'server.crt')];
  const subject = ['-subj', '/CN=localhost', '-addext', 'subjectAltName=IP:127.0.0.1,DNS:localhost'];
  const flags = ['-x509', '-newkey', 'rsa:2048', '-nodes', '-keyout', key, '-out', certificate, ...subject];
  execFileSync('openssl', ['req', ...flags], { stdio: 'ignore' });
  chmodSync(key, 0o600);
  chownSync(key, statSync(folder).uid, statSync(folder).gid);
  await ask(db, 'alter system set ssl = on');
  await ask(db, 'select pg_reload_conf()');
  await eventually('TLS', async () => (await ask(db, 'show ssl')).ssl === 'on');

  const isEncrypted = (options: string) =>
    ask(open(`${postgres.url}?${options}`), 'select ssl from pg_stat_ssl where pid = pg_backend_pid()');
  await expect(isEncrypted('sslmode=require')).rejects.toThrow(/not trusted.*sslrootcert=FILE.*uselibpqcompat=true/);
  expect(await isEncrypted(`sslmode=require&sslrootcert=${certificate}`)).toEqual({ ssl: true });
  expect(await isEncrypted('sslmode=require&uselibpqcompat=true')).toEqual({ ssl: true });
});

it('is unfit as a standby, and while its synchronous replica does not answer', async () => {
  const db = open();
  await postgres.addReplica();
  expect(await readDurability(db)).toEqual({ isOnDisk: true, isReplicated: false, hasReplicas: true });
  await expect(checkWritable(open(postgres.replicaUrl))).rejects.toThrow('read-only');

  const synchronous = (names: string) =>
    ask(db, `alter system set synchronous_standby_names = '${names}'`).then(() => ask(db, 'select pg_reload_conf()'));
  await synchronous('absent');
  await eventually('the setting', async () => (await readDurability(db)).isReplicated);
  await ask(db, 'checkpoint');
  const commit = transact(open(), (trx) => ask(trx, `insert into revocations values ('x', now())`));
  const unfit = await eventually('a failure', () => checkWritable(db).catch((error: Error) => error));
  expect(String(unfit)).toContain('waiting for a synchronous replica');
  await synchronous('');
  await commit;
  await checkWritable(db);
});
