import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { describeWith } from './programs';
import { REPOSITORY } from './repository';
import { Wire } from './wire';

export type ServerName = 'postgres' | 'redis' | 'kafka';

/** One broker. To `start` and `stop`, 'kafka' is all of them; to `pid`, it is the first. */
export type BrokerName = 'kafka1' | 'kafka2' | 'kafka3';

export interface KafkaLayout {
  /** Three keep three copies, need two in sync, and survive the loss of any one. One of them starts only beside a second. */
  readonly brokers?: 1 | 3;
  /** Clients reach each broker only by way of its `wire(name)`. The brokers reach each other directly. */
  readonly wired?: boolean;
}

/** What infra/servers.sh runs once it has made sure of the build. */
const SCRIPT = join(REPOSITORY, 'dist/infra/servers.js');

/** Real servers on loopback, in a folder and on ports of their own. */
export class TestServers {
  readonly folder = mkdtempSync(join(tmpdir(), 'avantan-test-'));
  /** The variables that point Avantan to those that have been started. */
  readonly env: Record<string, string> = {};
  /** In the order of `KAFKA_BROKERS`. Kafka knows them as 1, 2 and 3. */
  readonly brokers: readonly BrokerName[];
  private wires: Wire[] = [];

  constructor(private readonly kafka: KafkaLayout = {}) {
    this.brokers = (['kafka1', 'kafka2', 'kafka3'] as const).slice(0, kafka.brokers ?? 1);
  }

  /** Starts those that are not running, and waits until they answer. */
  async start(...names: (ServerName | BrokerName)[]) {
    if (this.kafka.wired && this.wires.length === 0) this.wires = await Promise.all(this.brokers.map(() => Wire.to(0)));
    const flags = ['--kafka-brokers', String(this.brokers.length)];
    if (this.kafka.wired) flags.push('--kafka-advertised-ports', this.wires.map(({ port }) => port).join());

    for (const line of (await this.run('start', ...names, ...flags)).trim().split('\n')) {
      this.env[line.slice(0, line.indexOf('='))] = line.slice(line.indexOf('=') + 1);
    }
    if (this.env.KAFKA_BROKERS) {
      const brokers = JSON.parse(this.read('kafka-brokers.json')) as { port: number }[];
      this.wires.forEach((wire, index) => (wire.target = brokers[index]!.port));
    }
    return this;
  }

  stop(...names: (ServerName | BrokerName)[]) {
    return this.run('stop', ...names);
  }

  /** With SIGKILL, which also ends one that is frozen. It returns once they are gone. */
  kill(...names: (ServerName | BrokerName)[]) {
    return this.run('stop', ...names, '--kill');
  }

  pid(name: ServerName | BrokerName) {
    return parseInt(this.read(`${name === 'kafka1' ? 'kafka' : name}.pid`));
  }

  wire(name: BrokerName) {
    const wire = this.wires[this.brokers.indexOf(name)];
    if (!wire) throw new Error(`${name} has no wire. Start a TestServers that was made with { wired: true }.`);
    return wire;
  }

  read(file: string) {
    return readFileSync(join(this.folder, file), 'utf8').trim();
  }

  async discard() {
    await Promise.all([this.stop('postgres'), this.kill('redis', 'kafka')]);
    await Promise.all(this.wires.splice(0).map((wire) => wire.close()));
    rmSync(this.folder, { recursive: true, force: true });
  }

  private async run(...args: string[]) {
    return (await promisify(execFile)(process.execPath, [SCRIPT, ...args, '--dir', this.folder])).stdout;
  }
}

/** For tests that need Kafka and Redis. */
export const describeWithServers = describeWith({
  java: 'default-jre-headless',
  mvn: 'maven',
  'redis-server': 'redis-server',
  openssl: 'openssl',
});
