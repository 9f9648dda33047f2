import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { mkdir, open, readFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Account, accountFor, pathFromInside } from './account';
import { locateBinaries } from './binaries';
import { createCluster } from './create-cluster';
import { freePort, postgresUrl, probe } from './probe';
import { stopOrphan } from './running-server';

const SETTINGS = {
  listen_addresses: '127.0.0.1',
  unix_socket_directories: '',
  max_connections: 200,
  shared_buffers: '256MB',
  max_wal_size: '4GB',
  // Compiling a query takes longer than any of ours runs.
  jit: 'off',
  // A failed statement's text and values can hold an applicant's claims.
  log_min_error_statement: 'panic',
  log_error_verbosity: 'terse',
  log_checkpoints: 'off',
};

const LONGEST_RECOVERY = 300_000;
const RESTARTS_WHILE_CLEARING = 50;

/** A PostgreSQL server on the loopback address, with its cluster in `<folder>/postgres`. */
export class EmbeddedPostgres {
  readonly name = 'PostgreSQL';
  private server?: ChildProcess;

  private constructor(
    private readonly cluster: string,
    private readonly account: Account,
    private readonly binaries: string,
    private readonly port: number,
    readonly url: string,
  ) {}

  /** Creates the cluster if there is none. The caller makes sure that nobody else is using the folder. */
  static async prepare(folder: string, password: string, port?: number): Promise<EmbeddedPostgres> {
    const cluster = resolve(folder, 'postgres');
    await mkdir(folder, { recursive: true, mode: 0o700 });
    await stopOrphan(folder, password);

    const account = await accountFor(cluster);
    const binaries = await locateBinaries(account);
    if (!existsSync(cluster)) await createCluster(cluster, binaries, account, password);
    const chosen = port ?? (await freePort());
    return new EmbeddedPostgres(cluster, account, binaries, chosen, postgresUrl(password, chosen));
  }

  /** Resolves, with the server's process, once it takes connections. Can be called again after that process ends. */
  async start({ outlivesUs = false } = {}): Promise<ChildProcess> {
    for (let tries = 1; ; tries++) {
      const server = (this.server = await this.launch());
      if (!outlivesUs) stopWithUs(server);
      const deadline = Date.now() + LONGEST_RECOVERY;
      while (isRunning(server) && Date.now() < deadline) {
        if ((await probe(this.url)) === 'ready') return server;
        await sleep(50);
      }
      const lastWords = (await readFile(this.logFile, 'utf8')).trim().split('\n').slice(-1).join('\n');
      // The processes of a server that has just ended take a moment to let go of its folder.
      const isClearing = /already exists|still in use/.test(lastWords) && tries < RESTARTS_WHILE_CLEARING;
      if (!isClearing) throw new Error(`PostgreSQL did not start. Its log, ${this.logFile}, ends:\n${lastWords}`);
      await sleep(200);
    }
  }

  async stop(): Promise<void> {
    if (this.server && isRunning(this.server)) {
      this.server.kill('SIGINT');
      await once(this.server, 'exit');
    }
  }

  private get logFile(): string {
    return `${this.cluster}.log`;
  }

  private async launch(): Promise<ChildProcess> {
    const settings = Object.entries({ ...SETTINGS, port: this.port }).map(([name, value]) => `--${name}=${value}`);
    const log = await open(this.logFile, 'a', 0o600);
    // Detached, so that Ctrl-C reaches only its owner, who stops it after its clients.
    const server = spawn(
      join(this.binaries, 'postgres'),
      ['-D', pathFromInside(this.cluster, this.account), ...settings],
      {
        ...this.account,
        cwd: this.cluster,
        env: { PATH: process.env.PATH },
        stdio: ['ignore', log.fd, log.fd],
        detached: true,
      },
    );
    await once(server, 'spawn').finally(() => log.close());
    return server;
  }
}

function isRunning(child: ChildProcess): boolean {
  return child.exitCode === null && child.signalCode === null;
}

/** PostgreSQL outlives a parent that is killed. This shell waits on a pipe from us, and stops it if the pipe closes. */
function stopWithUs(server: ChildProcess): void {
  const watcher = spawn('/bin/sh', ['-c', 'read -r _; kill -INT "$0"', String(server.pid)], {
    stdio: ['pipe', 'ignore', 'ignore'],
    detached: true,
  });
  server.once('exit', () => watcher.kill('SIGKILL'));
}
