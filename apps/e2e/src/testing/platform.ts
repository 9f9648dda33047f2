import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Tokens } from '@avantan/access';
import { connect } from '@avantan/database';
import { eventually, REPOSITORY } from '@avantan/harness';
import { Api } from './api';
import { damagePostgresLog } from './damage-log';
import type { Deployment } from './deployment';
import { descendantsOf } from './processes';

/** `avantan serve` on a data folder of its own, as a child process. */
export class Platform implements Deployment {
  readonly folder = mkdtempSync(join(tmpdir(), 'avantan-test-'));
  readonly data = join(this.folder, 'data');
  url = '';
  output = '';
  process!: ChildProcess;

  constructor(public env: Record<string, string> = {}) {}

  async start(...flags: string[]) {
    const port = this.url ? new URL(this.url).port : '0';
    this.launch('--port', port, ...flags);
    this.url = await eventually('the platform to serve', () => {
      if (this.process.exitCode !== null) throw new Error(`serve ended:\n${this.output}`);
      return /is serving at (\S+)/.exec(this.output)?.[1];
    });
    return this;
  }

  launch(...flags: string[]) {
    this.output = '';
    this.process = spawn(
      process.execPath,
      [join(REPOSITORY, 'dist/avantan.js'), 'serve', '--data', this.data, ...flags],
      {
        env: { ...process.env, DATABASE_URL: '', KAFKA_BROKERS: '', REDIS_URL: '', AVANTAN_TOKEN_KEY: '', ...this.env },
        stdio: ['ignore', 'pipe', 'pipe'],
        detached: true,
      },
    );
    for (const stream of [this.process.stdout!, this.process.stderr!])
      stream.on('data', (text) => (this.output += text));
  }

  /** Signals its whole process group, as a terminal does. Returns its exit status. */
  async stop(signal: NodeJS.Signals = 'SIGINT') {
    if (this.process.exitCode === null && this.process.signalCode === null) {
      process.kill(-this.process.pid!, signal);
      await once(this.process, 'exit');
    }
    return this.process.exitCode;
  }

  /** Suspends a service, and `serve` too, which would otherwise replace it. Returns the way to thaw them. */
  freeze(service: string) {
    const serve = this.process.pid!;
    const { pid } = descendantsOf(serve).find(({ command }) => command.endsWith(`/${service}.js`))!;
    for (const each of [serve, pid]) process.kill(each, 'SIGSTOP');
    return () => [pid, serve].forEach((each) => process.kill(each, 'SIGCONT'));
  }

  async discard() {
    if (this.process) await this.stop();
    rmSync(this.folder, { recursive: true, force: true });
  }

  api(gateways = [this.url]) {
    return new Api(gateways, new Tokens(readFileSync(join(this.data, 'token.key'), 'utf8').trim()), this.folder);
  }

  async restart() {
    expect(await this.stop('SIGTERM')).toBe(0);
    await this.start();
  }

  damageLog(counselling: string) {
    return damagePostgresLog(this, counselling);
  }

  async withDatabase<T>(work: (db: ReturnType<typeof connect>) => Promise<T>) {
    const db = connect(this.env.DATABASE_URL || this.embeddedUrl(), 2);
    return work(db).finally(() => db.destroy());
  }

  embeddedUrl() {
    const port = readFileSync(join(this.data, 'postgres/postmaster.pid'), 'utf8').split('\n')[3];
    return `postgres://avantan:${readFileSync(join(this.data, 'postgres.password'), 'utf8').trim()}@127.0.0.1:${port}/postgres`;
  }
}
