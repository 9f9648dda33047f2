import type { Attempt } from '@avantan/counselling';
import { logger, type Stop } from '@avantan/service';
import { createPostgresBackend, type Job, Queue, Worker } from 'bullmq';

/** Asks the applications service to do whatever is due in a counselling. Doing it twice is harmless. */
interface RoundJob {
  readonly counselling: string;
}

export interface AllocationHooks {
  readonly onDone: (attempt: Attempt) => Promise<void>;
  /** Its process died each time that it was tried, which points to the job and not to an outage. */
  readonly onCrashed: (attempt: Attempt, cause: string) => Promise<void>;
}

// Jobs are only reminders. The store says what is due, and a sweep adds again any job that is lost or has failed.
const FORGET = { removeOnComplete: true, removeOnFail: true };
const RECOVER_QUICKLY = { lockDuration: 10_000, stalledInterval: 2_000 };
const TRIES = 3;

/** BullMQ's two queues: deadlines of rounds, and allocations. */
export class JobQueues {
  private readonly connection;
  private readonly rounds;
  private readonly allocations;

  constructor(databaseUrl: string) {
    this.connection = { connectionString: databaseUrl, max: 2, migrate: true };
    this.rounds = this.queue('rounds');
    this.allocations = this.queue('allocations');
  }

  async ready(): Promise<void> {
    await this.rounds.waitUntilReady();
    await this.allocations.waitUntilReady();
  }

  /** Both instants are by the database's clock, so this machine's need not agree with it. */
  async wakeAt(counselling: string, at: string, now: string): Promise<void> {
    const options = { jobId: `${counselling}_${Date.parse(at)}`, delay: Math.max(0, Date.parse(at) - Date.parse(now)) };
    await this.rounds.add('wake', { counselling } satisfies RoundJob, { ...FORGET, ...options });
  }

  async wakeNow(counselling: string): Promise<void> {
    await this.rounds.add('wake', { counselling } satisfies RoundJob, FORGET);
  }

  /** Does nothing while a job for the same attempt is waiting or running. */
  async requestAllocation(attempt: Attempt): Promise<void> {
    const jobId = `${attempt.counselling}_${attempt.cutOff}_${attempt.attempt}`;
    await this.allocations.add('allocate', attempt, { ...FORGET, jobId, attempts: TRIES, backoff: 500 });
  }

  onWake(tend: (counselling: string) => Promise<void>): Stop {
    const options = { connection: this.connection, concurrency: 4, ...RECOVER_QUICKLY };
    const worker = new Worker(
      'rounds',
      (job: Job<RoundJob>) => tend(job.data.counselling),
      options,
      createPostgresBackend,
    );
    worker.on('error', logFault).on('failed', (_, error) => logFault(error));
    return () => worker.close();
  }

  /** `processor` is a module, run in a process of its own: an allocation that blocked this one would lose its job's lock. */
  onAllocation(processor: URL, { onDone, onCrashed }: AllocationHooks): Stop {
    const options = { connection: this.connection, ...RECOVER_QUICKLY };
    const worker = new Worker('allocations', processor, options, createPostgresBackend);
    let isStopping = false;
    worker.on('error', logFault);
    worker.on('completed', (job) => void onDone(job.data as Attempt).catch(logFault));
    worker.on('failed', (job, error) => {
      if (isStopping) return;
      logFault(error);
      const hasCrashed = job && job.attemptsMade >= TRIES && error.message.startsWith('Unexpected exit code');
      if (hasCrashed) onCrashed(job.data as Attempt, error.message).catch(logFault);
    });
    return () => {
      isStopping = true;
      // An allocation that is cut short has stored nothing, and runs again from its start.
      return worker.close(true);
    };
  }

  async close(): Promise<void> {
    await Promise.all([this.rounds.close(), this.allocations.close()]);
  }

  private queue(name: string): Pick<Queue, 'add' | 'close' | 'waitUntilReady'> {
    return new Queue(name, { connection: this.connection }, createPostgresBackend).on('error', logFault);
  }
}

function logFault(error: unknown): void {
  logger.warn({ err: error }, 'a job or its queue failed');
}
