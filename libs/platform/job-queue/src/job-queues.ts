import type { Attempt } from '@avantan/counselling';
import { logger, type Stop, within } from '@avantan/service';
import { type Backend, type JobQueue, postgresBackend, redisBackend } from './backends';

export interface AllocationHooks {
  readonly onDone: (attempt: Attempt, seconds: number) => Promise<void>;
  /** Called for every try that fails. */
  readonly onFailed?: (attempt: Attempt, error: Error) => Promise<void> | void;
  /** Its process died each time that it was tried, which points to the job and not to an outage. */
  readonly onCrashed: (attempt: Attempt, cause: string) => Promise<void>;
}

// Jobs are only reminders. The store says what is due, and a sweep adds again any job that is lost or has failed.
const FORGET = { removeOnComplete: true, removeOnFail: true };
const RECOVER_QUICKLY = { lockDuration: 10_000, stalledInterval: 2_000, runRetryDelay: 1_000 };
const TRIES = 3;
/** BullMQ waits without end for its first connection. */
const PATIENCE = 3_000;

/** BullMQ's two queues: deadlines of rounds, and allocations. */
export class JobQueues {
  private readonly rounds: JobQueue;
  private readonly allocations: JobQueue;

  private constructor(private readonly backend: Backend) {
    this.rounds = backend.queue('rounds');
    this.allocations = backend.queue('allocations');
    for (const queue of [this.rounds, this.allocations]) queue.on('error', logFault);
  }

  /** It can start while Redis is down. On PostgreSQL it waits, since BullMQ prepares its tables only once. */
  static async open(databaseUrl: string, redisUrl: string | undefined): Promise<JobQueues> {
    const queues = new JobQueues(redisUrl ? redisBackend(redisUrl) : postgresBackend(databaseUrl));
    if (!redisUrl) await queues.ping();
    return queues;
  }

  check(): Promise<void> {
    return patiently(this.ping());
  }

  /** Both instants are by the database's clock, so this machine's need not agree with it. */
  wakeAt(counselling: string, at: string, now: string): Promise<void> {
    const options = { jobId: `${counselling}_${Date.parse(at)}`, delay: Math.max(0, Date.parse(at) - Date.parse(now)) };
    return patiently(this.rounds.add('wake', { counselling }, { ...FORGET, ...options }));
  }

  wakeNow(counselling: string): Promise<void> {
    return patiently(this.rounds.add('wake', { counselling }, FORGET));
  }

  /** Does nothing while a job for the same attempt is waiting or running. Says whether a worker has that job now. */
  async requestAllocation(attempt: Attempt): Promise<'waiting' | 'running'> {
    const jobId = `${attempt.counselling}_${attempt.cutOff}_${attempt.attempt}`;
    await patiently(this.allocations.add('allocate', attempt, { ...FORGET, jobId, attempts: TRIES, backoff: 500 }));
    const state = await within(PATIENCE, 'The job queue', this.allocations.getJobState(jobId));
    return state === 'active' ? 'running' : 'waiting';
  }

  /** `tend` does whatever is due in a counselling, so calling it twice is harmless. */
  onWake(tend: (counselling: string) => Promise<void>): Stop {
    const worker = this.backend.worker('rounds', (job) => tend((job.data as { counselling: string }).counselling), {
      concurrency: 4,
      ...RECOVER_QUICKLY,
    });
    worker.on('error', logFault);
    worker.on('failed', (_, error) => logFault(error));
    return () => closed(worker.close());
  }

  /** `processor` is a module, run in a process of its own: an allocation that blocked this one would lose its job's lock. */
  onAllocation(processor: URL, { onDone, onFailed, onCrashed }: AllocationHooks): Stop {
    const worker = this.backend.worker('allocations', processor, RECOVER_QUICKLY);
    let isStopping = false;
    worker.on('error', logFault);
    worker.on(
      'completed',
      (job) => void onDone(job.data as Attempt, (job.finishedOn! - job.processedOn!) / 1000).catch(logFault),
    );
    worker.on('failed', (job, error) => {
      if (isStopping) return;
      logFault(error);
      if (job) Promise.resolve(onFailed?.(job.data as Attempt, error)).catch(logFault);
      const hasCrashed = job && job.attemptsMade >= TRIES && error.message.startsWith('Unexpected exit code');
      if (hasCrashed) onCrashed(job.data as Attempt, error.message).catch(logFault);
    });
    return () => {
      isStopping = true;
      // An allocation that is cut short has stored nothing, and runs again from its start.
      return closed(worker.close(true));
    };
  }

  close(): Promise<void> {
    return closed(Promise.all([this.rounds.close(), this.allocations.close()]));
  }

  private ping(): Promise<unknown> {
    return Promise.all([this.rounds.getWaitingCount(), this.allocations.getWaitingCount()]);
  }
}

async function patiently(job: Promise<unknown>): Promise<void> {
  await within(PATIENCE, 'The job queue', job);
}

/** A queue that cannot be reached must not hold up a shutdown. */
function closed(closing: Promise<unknown>): Promise<void> {
  return patiently(closing).catch(logFault);
}

let lastFault = { text: '', at: 0 };

/** An outage gives the same error at every try to connect. */
function logFault(error: unknown): void {
  if (String(error) === lastFault.text && performance.now() - lastFault.at < 30_000) return;
  lastFault = { text: String(error), at: performance.now() };
  logger.warn({ err: error }, 'a job or its queue failed');
}
