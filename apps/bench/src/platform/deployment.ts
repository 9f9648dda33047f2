import { type ChildProcess, spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { type Principal, Tokens } from '@avantan/access';
import { runningServer } from '@avantan/embedded-postgres';
import { request } from 'undici';
import { flagsOf, type Workload } from '../bench';
import { AVANTAN, DIST, type Run, runNode } from '../run-node';

export type Mode = 'one machine' | 'Kafka and Redis';

const SERVERS = join(DIST, 'infra/servers.js');
const A_DAY = 24 * 60 * 60;

/** `avantan serve` on loopback, with servers and a folder of its own. */
export class Deployment {
  readonly folder = mkdtempSync(join(tmpdir(), 'avantan-bench-'));
  url = '';
  process?: ChildProcess;

  private readonly key = randomBytes(32).toString('hex');
  private readonly tokens = new Tokens(this.key);

  constructor(
    private readonly mode: Mode,
    private readonly env: NodeJS.ProcessEnv = {},
  ) {}

  async start(): Promise<void> {
    const servers = this.mode === 'one machine' ? '' : (await runNode([SERVERS, 'start', '--dir', this.folder])).output;
    const addresses = Object.fromEntries([...servers.matchAll(/^(\w+)=(.*)$/gm)].map(([, name, to]) => [name!, to]));
    const unset = { DATABASE_URL: '', KAFKA_BROKERS: '', REDIS_URL: '' };
    this.process = spawn(process.execPath, [AVANTAN, 'serve', '--data', join(this.folder, 'data'), '--port', '0'], {
      env: { LOG_LEVEL: 'warn', ...process.env, ...unset, ...addresses, ...this.env, AVANTAN_TOKEN_KEY: this.key },
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    for await (const line of createInterface(this.process.stdout!)) {
      this.url = /is serving at (\S+)/.exec(line)?.[1] ?? '';
      if (this.url) break;
    }
    if (!this.url) throw new Error('The platform did not start.');
    this.process.stdout!.pipe(process.stderr);
  }

  async discard(): Promise<void> {
    if (this.process?.kill('SIGTERM')) await once(this.process, 'exit');
    if (this.mode !== 'one machine') await runNode([SERVERS, 'stop', '--dir', this.folder]);
    rmSync(this.folder, { recursive: true, force: true });
  }

  /** On one machine. */
  async databaseUrl(): Promise<string> {
    const data = join(this.folder, 'data');
    return (await runningServer(data, readFileSync(join(data, 'postgres.password'), 'utf8').trim()))!.url;
  }

  token(principal: Principal = { role: 'operator', subject: 'bench' }): Promise<string> {
    return this.tokens.issue(principal, A_DAY);
  }

  /** As an operator, unless given a token. It throws on any error. */
  async graphql<Data>(query: string, token?: string): Promise<Data> {
    const { body } = await request(`${this.url}/graphql`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', authorization: `Bearer ${token ?? (await this.token())}` },
      body: JSON.stringify({ query }),
    });
    const { data, errors } = (await body.json()) as { data: Data; errors?: { message: string }[] };
    if (errors) throw new Error(errors[0]!.message);
    return data;
  }

  async import(counselling: string, workload: Partial<Workload>): Promise<Run> {
    return runNode([
      AVANTAN,
      'import',
      ...flagsOf({ url: this.url, token: await this.token(), counselling, ...workload }),
    ]);
  }
}
