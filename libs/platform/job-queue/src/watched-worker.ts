import { setTimeout as sleep } from 'node:timers/promises';
import { countdown } from '@avantan/service';
import { type IQueueBackend, type Job, type JobProgress, Worker } from 'bullmq';
import type { Link } from './backend';

export interface Consumer {
  readonly queue: 'rounds' | 'allocations';
  readonly concurrency: number;
  readonly process: (job: Job) => Promise<void>;
  readonly onCompleted?: (job: Job) => void;
  readonly onFailed: (job: Job | undefined, error: Error) => void;
}

const LOOK_EVERY_SECONDS = 1;
const LONGEST_IDLENESS = 4_000;
const RECOVER_QUICKLY = {
  drainDelay: LOOK_EVERY_SECONDS,
  lockDuration: 6_000,
  stalledInterval: 1_000,
  runRetryDelay: 1_000,
  // That its worker froze or lost its connection is not the job's fault.
  maxStalledCount: 1_000_000,
};

/** A worker that looks for a job every second, whether or not it is told of one, and says so when it no longer can. */
export class WatchedWorker extends Worker<unknown, void, string, IQueueBackend, JobProgress, unknown> {
  /** Resolves when it has first looked for a job. */
  readonly started: Promise<void>;
  private onLooked = (): void => undefined;
  private jobsInHand = 0;
  private unwatch = (): void => undefined;

  constructor(
    { options, factory }: Link,
    { queue, concurrency, process, onCompleted, onFailed }: Consumer,
    private readonly onBroken: (error: Error) => void,
  ) {
    super(queue, (job) => this.holding(process(job)), { ...options, ...RECOVER_QUICKLY, concurrency }, factory);
    this.started = new Promise((resolve) => (this.onLooked = resolve));
    this.on('completed', (job) => onCompleted?.(job)).on('failed', onFailed);
    this.on('closing', () => this.unwatch());
    this.watch();
  }

  override get maximumBlockTimeout(): number {
    return LOOK_EVERY_SECONDS;
  }

  protected override async moveToActive(token: string, name?: string): Promise<Job<unknown, void>> {
    try {
      const job = await super.moveToActive(token, name);
      this.onLooked();
      this.watch();
      return job;
    } catch (error) {
      this.onBroken(error as Error);
      // After most errors BullMQ tries again at once, and would keep everything else from running.
      await sleep(100);
      throw error;
    }
  }

  private holding(work: Promise<void>): Promise<void> {
    this.jobsInHand++;
    return work.finally(() => {
      this.jobsInHand--;
      this.watch();
    });
  }

  private watch(): void {
    this.unwatch();
    if (this.closing) return;
    this.unwatch = countdown(LONGEST_IDLENESS, () => {
      if (this.jobsInHand === 0) this.onBroken(new Error(`The worker for ${this.name} has stopped taking jobs.`));
    });
  }
}
