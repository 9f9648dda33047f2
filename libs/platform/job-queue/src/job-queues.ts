import type { Attempt } from '@avantan/counselling';
import { repeat, type Stop, within } from '@avantan/service';
import { AllocationRunner, isHopeless, TRIES } from './allocation-runner';
import { logFault } from './log-fault';
import { postgresBackend } from './postgres-backend';
import type { Queues } from './queue-connection';
import { redisBackend } from './redis-backend';
import { Watchdog } from './watchdog';
import type { Consumer } from './watched-worker';

export interface AllocationHooks {
  /** Asked every second for a task that the processor can do while it has no allocation. */
  readonly preparation?: () => Promise<object | undefined>;
  readonly onDone: (attempt: Attempt, seconds: number) => Promise<void>;
  /** Called for every try that fails. */
  readonly onFailed?: (attempt: Attempt, error: Error) => Promise<void> | void;
  /** Its process died at every try, or ran too long, which points to the job and not to an outage. */
  readonly onCrashed: (attempt: Attempt, failure: string) => Promise<void>;
}

// Jobs are only reminders. The store says what is due, and a sweep adds again any job that is lost or has failed.
const FORGET = { removeOnComplete: true, removeOnFail: true };
const PATIENCE = 3_000;
const PREPARATION_PAUSE = 1000;
const NO_PERMISSION = '42501';

/** BullMQ's two queues: deadlines of rounds, and allocations. */
export class JobQueues {
  private constructor(private readonly watchdog: Watchdog) {}

  /** It can start while its server is down or read-only. */
  static async open(databaseUrl: string, redisUrl: string | undefined): Promise<JobQueues> {
    const watchdog = new Watchdog(redisUrl ? redisBackend(redisUrl) : postgresBackend(databaseUrl));
    await watchdog.check().catch((error: NodeJS.ErrnoException) => {
      if (error.code !== NO_PERMISSION) return;
      watchdog.stop();
      throw error;
    });
    return new JobQueues(watchdog);
  }

  /** Rejects if jobs cannot be added, or if this process's workers do not take them. */
  check(): Promise<void> {
    return patiently(this.watchdog.check());
  }

  /** Both instants are by the database's clock, so this machine's need not agree with it. */
  async wakeAt(counselling: string, at: string, now: string): Promise<void> {
    const options = { jobId: `${counselling}_${Date.parse(at)}`, delay: Math.max(0, Date.parse(at) - Date.parse(now)) };
    await this.use(({ rounds }) => rounds.add('wake', { counselling }, { ...FORGET, ...options }));
  }

  async wakeNow(counselling: string): Promise<void> {
    await this.use(({ rounds }) => rounds.add('wake', { counselling }, FORGET));
  }

  /** Does nothing while a job for the same attempt is waiting or running. Says whether a worker has that job now. */
  requestAllocation(attempt: Attempt): Promise<'waiting' | 'running'> {
    const jobId = `${attempt.counselling}_${attempt.cutOff}_${attempt.attempt}`;
    return this.use(async ({ allocations }) => {
      await allocations.add('allocate', attempt, { ...FORGET, jobId, attempts: TRIES, backoff: 500 });
      return (await allocations.getJobState(jobId)) === 'active' ? 'running' : 'waiting';
    });
  }

  /** `tend` does whatever is due in a counselling, so calling it twice is harmless. */
  onWake(tend: (counselling: string) => Promise<void>): Stop {
    return this.consume({
      queue: 'rounds',
      concurrency: 4,
      process: (job) => tend((job.data as { counselling: string }).counselling),
      onFailed: (_, error) => logFault(error),
    });
  }

  /** `processor` is a module that calls `performTasks`. An allocation that blocked this process would lose its job's lock. */
  onAllocation(processor: URL, { preparation, onDone, onFailed, onCrashed }: AllocationHooks): Stop {
    const runner = new AllocationRunner(processor);
    const stopPreparing =
      preparation &&
      repeat('preparing for allocations', PREPARATION_PAUSE, async () => {
        const task = await preparation();
        if (task) runner.prepare(task);
      });
    let isStopping = false;
    const stop = this.consume({
      queue: 'allocations',
      concurrency: 1,
      process: (job) => runner.run(job.id!, job.data as Attempt),
      onCompleted: (job) =>
        void onDone(job.data as Attempt, (job.finishedOn! - job.processedOn!) / 1000).catch(logFault),
      onFailed(job, error) {
        if (isStopping || !job) return;
        logFault(error);
        Promise.resolve(onFailed?.(job.data as Attempt, error)).catch(logFault);
        if (isHopeless(job, error)) onCrashed(job.data as Attempt, error.message).catch(logFault);
      },
    });
    return () => {
      isStopping = true;
      void stopPreparing?.();
      const stopping = stop();
      // An allocation that is cut short has stored nothing, and runs again from its start.
      runner.stop();
      return stopping;
    };
  }

  close(): Promise<void> {
    this.watchdog.stop();
    return Promise.resolve();
  }

  private use<T>(work: (queues: Queues) => Promise<T>): Promise<T> {
    return patiently(this.watchdog.connection.use(work));
  }

  private consume(consumer: Consumer): Stop {
    const { watchdog } = this;
    watchdog.consumers.add(consumer);
    watchdog.check().catch(logFault);
    return () => {
      watchdog.consumers.delete(consumer);
      // A queue that cannot be reached must not hold up a shutdown.
      return patiently(watchdog.connection.dismiss(consumer)).catch(logFault);
    };
  }
}

function patiently<T>(work: Promise<T>): Promise<T> {
  return within(PATIENCE, 'The job queue', work);
}
