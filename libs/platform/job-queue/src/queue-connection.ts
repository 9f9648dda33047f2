import { setMaxListeners } from 'node:events';
import { countdown } from '@avantan/service';
import { type IQueueBackend, Queue } from 'bullmq';
import type { Backend, Link } from './backend';
import { logFault } from './log-fault';
import { type Consumer, WatchedWorker } from './watched-worker';

type JobQueue = Queue<unknown, void, string, unknown, void, string, IQueueBackend, unknown>;
export type Queues = Readonly<Record<Consumer['queue'], JobQueue>>;

const OPENING_LIMIT = 5_000;
const ANSWER_LIMIT = 3_000;

/** Queues and workers on one connection. Whatever fails or is late ends them all, for good: nothing is mended in place. */
export class QueueConnection {
  private readonly ending = new AbortController();
  readonly ended = this.ending.signal;
  private readonly workers = new Map<Consumer, WatchedWorker>();
  private readonly opening: Promise<{ link: Link; queues: Queues }>;

  constructor(backend: Backend) {
    setMaxListeners(0, this.ended);
    this.opening = this.bounded(OPENING_LIMIT, this.open(backend));
  }

  async use<T>(work: (queues: Queues) => Promise<T>): Promise<T> {
    const { queues } = await this.opening;
    this.ended.throwIfAborted();
    return this.bounded(ANSWER_LIMIT, work(queues));
  }

  /** Proves by a write that jobs can be added, and that each of `consumers` takes them. */
  async check(consumers: ReadonlySet<Consumer>): Promise<void> {
    const { link } = await this.opening;
    await this.use(async ({ allocations }) => {
      await Promise.all([link.check?.(), allocations.getBackend().setQueueMeta({ checked: 1 })]);
      this.ended.throwIfAborted();
      await Promise.all([...consumers].map((consumer) => this.workerFor(consumer, link).started));
    });
  }

  /** Waits for the jobs in hand. */
  async dismiss(consumer: Consumer): Promise<void> {
    await this.workers.get(consumer)?.close();
  }

  end(cause: unknown): void {
    if (this.ended.aborted) return;
    for (const worker of this.workers.values()) void worker.close(true);
    this.ending.abort(cause);
  }

  private async open(backend: Backend): Promise<{ link: Link; queues: Queues }> {
    const link = await backend(this.ended);
    this.ended.throwIfAborted();
    const queue = (name: string): JobQueue => {
      const made: JobQueue = new Queue(name, link.options, link.factory);
      return made.on('error', (error) => this.end(error));
    };
    return { link, queues: { rounds: queue('rounds'), allocations: queue('allocations') } };
  }

  private workerFor(consumer: Consumer, link: Link): WatchedWorker {
    const known = this.workers.get(consumer);
    if (known) return known;
    const worker = new WatchedWorker(link, consumer, (error) => this.end(error));
    worker.on('error', (error) => this.ended.aborted || logFault(error));
    this.workers.set(consumer, worker);
    return worker;
  }

  private async bounded<T>(limit: number, work: Promise<T>): Promise<T> {
    const cancel = countdown(limit, () =>
      this.end(new Error(`The job queue did not answer within ${limit / 1000} seconds.`)),
    );
    let giveUp!: () => void;
    const ended = new Promise<never>((_, reject) => (giveUp = () => reject(this.ended.reason as Error)));
    this.ended.addEventListener('abort', giveUp);
    try {
      return await Promise.race([work, ended]);
    } catch (error) {
      this.end(error);
      throw this.ended.reason;
    } finally {
      cancel();
      this.ended.removeEventListener('abort', giveUp);
    }
  }
}
