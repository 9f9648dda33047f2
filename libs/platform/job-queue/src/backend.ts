import type { BackendFactory, IQueueBackend } from 'bullmq';

/** An open connection, in the form that BullMQ's queues and workers take. It never reconnects. */
export interface Link {
  readonly options: { readonly connection: unknown; readonly prefix?: string };
  readonly factory: BackendFactory<IQueueBackend, unknown>;
  /** Rejects if the jobs now belong elsewhere. */
  readonly check?: () => Promise<unknown>;
}

/**
 * Where BullMQ keeps its jobs: the one difference in the queue between a single machine and a cluster.
 * `ended` closes all that was opened, without waiting for the server.
 */
export type Backend = (ended: AbortSignal) => Promise<Link>;
