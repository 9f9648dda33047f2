import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Attempt } from '@avantan/counselling';
import { eventually } from '@avantan/harness';
import { logger, type Stop } from '@avantan/service';
import { buildSync } from 'esbuild';
import { JobQueues } from '../job-queues';

logger.level = 'silent';

const users: QueueUser[] = [];
let processor: string | undefined;

export const attemptOf = (counselling: string, attempt = 1) => ({ counselling, cutOff: 4, attempt });

/** What a service does with the queues, with a record of all that it is told. */
export class QueueUser {
  readonly woken: string[] = [];
  readonly done: Attempt[] = [];
  readonly failed: string[] = [];
  readonly crashed: string[] = [];
  private readonly stops: Stop[] = [];
  private readonly folder = mkdtempSync(join(tmpdir(), 'avantan-test-'));
  private trips = 0;

  private constructor(readonly queues: JobQueues) {
    users.push(this);
  }

  static async at(url: string) {
    return new QueueUser(await (url.startsWith('redis') ? JobQueues.open('', url) : JobQueues.open(url, undefined)));
  }

  static async closeAll() {
    for (const { stops, queues, folder } of users.splice(0)) {
      await Promise.all(stops.map((stop) => stop()));
      await queues.close();
      rmSync(folder, { recursive: true, force: true });
    }
  }

  wakes() {
    this.stops.push(this.queues.onWake(async (counselling) => void this.woken.push(counselling)));
    return this;
  }

  allocates() {
    const entryPoints = [join(__dirname, 'processor.ts')];
    processor ??= buildSync({ entryPoints, bundle: true, platform: 'node', write: false }).outputFiles[0]!.text;
    writeFileSync(join(this.folder, 'processor.cjs'), processor);
    const stop = this.queues.onAllocation(pathToFileURL(join(this.folder, 'processor.cjs')), {
      onDone: async (attempt) => void this.done.push(attempt),
      onFailed: (_, { message }) => void this.failed.push(message),
      onCrashed: async (_, failure) => void this.crashed.push(failure),
    });
    this.stops.push(stop);
    return this;
  }

  /** The process of each try. */
  tries(counselling: string) {
    const file = join(this.folder, counselling);
    return existsSync(file) ? readFileSync(file, 'utf8').split('\n').filter(Boolean).map(Number) : [];
  }

  release(counselling: string) {
    writeFileSync(join(this.folder, `${counselling}.released`), '');
  }

  /** Why `check` fails, or nothing. */
  fault() {
    return this.queues.check().then(
      () => '',
      ({ message }: Error) => message,
    );
  }

  async ready() {
    await eventually('the queue', async () => !(await this.fault()), 60_000);
    return this;
  }

  /** Asks again and again, as the sweep does, until `taker` has done a job from each queue. */
  async roundTrip(taker: QueueUser = this) {
    const name = `trip-${++this.trips}`;
    const isWoken = () => taker.woken.includes(name);
    const isDone = () => taker.done.some(({ counselling }) => counselling === name);
    const ask = async () => {
      if (!isWoken()) await this.queues.wakeAt(name, '2000-01-01', '2000-01-01').catch(() => undefined);
      if (!isDone()) await this.queues.requestAllocation(attemptOf(name)).catch(() => undefined);
      return isWoken() && isDone();
    };
    await eventually('a job from each queue', ask, 60_000);
    await this.ready();
  }
}
