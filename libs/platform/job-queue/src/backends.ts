import type { Attempt } from '@avantan/counselling';
import { createPostgresBackend, type Job, type JobsOptions, Queue, Worker, type WorkerOptions } from 'bullmq';

type Processor = URL | ((job: Job) => Promise<void>);

export interface JobQueue {
  add(name: string, data: { counselling: string } | Attempt, options: JobsOptions): Promise<unknown>;
  getJobState(jobId: string): Promise<string>;
  getWaitingCount(): Promise<number>;
  close(): Promise<void>;
  on(event: 'error', listener: (error: Error) => void): unknown;
}

type JobWorker = Pick<Worker, 'close'> & {
  on(event: 'error', listener: (error: Error) => void): unknown;
  on(event: 'completed', listener: (job: Job) => void): unknown;
  on(event: 'failed', listener: (job: Job | undefined, error: Error) => void): unknown;
};

/** Where BullMQ keeps its jobs: the one difference in the queue between a single machine and a cluster. */
export interface Backend {
  queue(name: string): JobQueue;
  worker(name: string, processor: Processor, options: Omit<WorkerOptions, 'connection'>): JobWorker;
}

export function postgresBackend(url: string): Backend {
  const connection = { connectionString: url, max: 2, migrate: true };
  return {
    queue: (name) => new Queue(name, { connection }, createPostgresBackend),
    worker: (name, processor, options) =>
      new Worker(name, processor, { ...options, connection }, createPostgresBackend),
  };
}

/** BullMQ connects through ioredis. */
export function redisBackend(url: string): Backend {
  if (!/^rediss?:\/\//.test(url)) throw new Error('REDIS_URL must start with redis:// or, for TLS, rediss://.');
  const prefix = 'avantan';
  // BullMQ's own pause between tries grows to 20 seconds.
  const connection = { url, retryStrategy: () => 500 };
  return {
    // Adding a job while Redis is away must fail, not wait: the next sweep adds it.
    queue: (name) => new Queue(name, { prefix, connection: { ...connection, enableOfflineQueue: false } }),
    worker: (name, processor, options) => new Worker(name, processor, { ...options, prefix, connection }),
  };
}
