import { type ChildProcess, execFile, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chown, mkdir, mkdtemp, readFile, rm, stat, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { EmbeddedPostgres } from '@avantan/embedded-postgres';
import pg from 'pg';
import { eventually } from './waiting';
import { Wire } from './wire';

const PASSWORD = 'only-for-tests';
// The second keeps in the server's folder what a killed server would leave in /dev/shm.
const SETTINGS = "wal_keep_size = '256MB'\ndynamic_shared_memory_type = mmap\n";
const NOT_COPIED = ['./postmaster.pid', './pg_dynshmem/*', './pg_wal/0*[0-9A-F]', './pg_wal/*.partial', './pg_wal/*/*'];

interface Server {
  readonly folder: string;
  readonly postgres: EmbeddedPostgres;
  process: ChildProcess;
}

/** A real PostgreSQL primary behind a wire, which can be given a streaming replica and fail over to it, again and again. */
export class ReplicatedPostgres {
  private replica?: Server;

  private constructor(
    private primary: Server,
    readonly wire: Wire,
  ) {}

  /** With no replica yet. */
  static async start() {
    const folder = await mkdtemp(join(tmpdir(), 'avantan-test-'));
    const postgres = await EmbeddedPostgres.prepare(folder, PASSWORD);
    await writeFile(join(folder, 'postgres/postgresql.auto.conf'), SETTINGS);
    const primary = { folder, postgres, process: await postgres.start() };
    return new ReplicatedPostgres(primary, await Wire.to(portOf(primary)));
  }

  /** By way of the wire, so it stays the same through failovers. */
  get url() {
    return this.wire.through(this.primaryUrl);
  }

  get primaryUrl() {
    return this.primary.postgres.url;
  }

  get replicaUrl() {
    return this.replica!.postgres.url;
  }

  /** The primary's. */
  get pid() {
    return this.primary.process.pid!;
  }

  /** Copies the running primary, in place of any earlier replica. Resolves when the copy has caught up. */
  async addReplica({ synchronous = false } = {}) {
    await this.setSynchronous(false);
    if (this.replica) await remove(this.replica);
    const folder = await mkdtemp(join(tmpdir(), 'avantan-test-'));
    await copyAsStandby(this.primary, join(folder, 'postgres'));
    const postgres = await EmbeddedPostgres.prepare(folder, PASSWORD);
    this.replica = { folder, postgres, process: await postgres.start() };
    await this.setSynchronous(synchronous);
    await this.catchUp();
  }

  /** The replica gets all that has been committed so far, and then nothing more. The primary goes on without it. */
  async holdBack() {
    await this.setSynchronous(false);
    await this.catchUp();
    await ask(this.replicaUrl, "alter system set primary_conninfo = ''", 'select pg_reload_conf()');
    await until(this.replicaUrl, 'not exists (select from pg_stat_wal_receiver)');
  }

  /** Kills the primary, promotes the replica, and moves the wire. `beforeMoving` sees the new primary before any client does. */
  async failOver(beforeMoving?: (url: string) => Promise<unknown>) {
    const old = this.primary;
    await kill(old);
    await ask(this.replicaUrl, 'select pg_promote()');
    [this.primary, this.replica] = [this.replica!, undefined];
    await beforeMoving?.(this.primaryUrl);
    this.pointAt('primary');
    await remove(old);
  }

  /** Resets the open connections too. The replica is read-only. */
  pointAt(server: 'primary' | 'replica') {
    this.wire.target = portOf(this[server]!);
    this.wire.cut();
  }

  /** Starts the same primary again, after it has been killed. */
  async restart() {
    await kill(this.primary);
    this.primary.process = await this.primary.postgres.start();
  }

  async discard() {
    await Promise.all([this.wire.close(), remove(this.primary), this.replica && remove(this.replica)]);
  }

  private async setSynchronous(isOn: boolean) {
    const change = `alter system set synchronous_standby_names = '${isOn ? '*' : ''}'`;
    await ask(this.primaryUrl, change, 'select pg_reload_conf()');
    if (isOn) await until(this.primaryUrl, "exists (select from pg_stat_replication where sync_state = 'sync')");
  }

  private async catchUp() {
    // A commit ends on a whole record, which the replica can reach.
    const { lsn } = await ask(this.primaryUrl, 'select txid_current()', 'select pg_current_wal_flush_lsn() as lsn');
    await until(this.replicaUrl, `pg_last_wal_replay_lsn() >= '${lsn}'`);
  }
}

const portOf = ({ postgres }: Server) => Number(new URL(postgres.url).port);

const until = (url: string, condition: string) =>
  eventually(condition, async () => (await ask(url, `select ${condition} as holds`)).holds);

/** Runs the steps in one session, and returns the first row of the last. */
async function ask(url: string, ...steps: (string | (() => Promise<unknown>))[]) {
  const client = new pg.Client(url).on('error', () => undefined);
  await client.connect();
  try {
    let row;
    for (const step of steps) row = typeof step === 'string' ? (await client.query(step)).rows[0] : await step();
    return row;
  } finally {
    await client.end();
  }
}

/** The embedded binaries have no pg_basebackup. */
async function copyAsStandby({ folder, postgres }: Server, copy: string) {
  await mkdir(copy);
  // The reading tar complains of files that change meanwhile, which replaying the log mends.
  const script = 'to=$1; shift; tar -C "$0" "$@" -cf - . 2>/dev/null | tar -C "$to" -xpf -';
  const args = [join(folder, 'postgres'), copy, ...NOT_COPIED.map((pattern) => `--exclude=${pattern}`)];
  const { labelfile } = await ask(
    postgres.url,
    "select pg_backup_start('replica', true)",
    () => promisify(execFile)('sh', ['-c', script, ...args]),
    'select labelfile from pg_backup_stop(false)',
  );
  const { uid, gid } = await stat(copy);
  const settings = `${SETTINGS}primary_conninfo = '${postgres.url}'\n`;
  const files = { backup_label: labelfile, 'standby.signal': '', 'postgresql.auto.conf': settings };
  for (const [name, text] of Object.entries(files)) {
    await writeFile(join(copy, name), text);
    await chown(join(copy, name), uid, gid);
  }
}

/** Each of its children has a process group of its own, and would go on serving. */
async function kill({ process: server }: Server) {
  if (server.exitCode !== null || server.signalCode !== null) return;
  const ended = once(server, 'exit');
  server.kill('SIGSTOP');
  spawnSync('sh', ['-c', 'kill -KILL $(pgrep -P "$0") "$0"', String(server.pid)]);
  await ended;
}

async function remove(server: Server) {
  await kill(server);
  const lock = await readFile(join(server.folder, 'postgres/postmaster.pid'), 'utf8').catch(() => '');
  const sharedMemory = lock.split('\n')[6]?.trim().split(/\s+/)[1];
  if (sharedMemory) spawnSync('ipcrm', ['-m', sharedMemory]);
  await rm(server.folder, { recursive: true, force: true, maxRetries: 5 });
}
