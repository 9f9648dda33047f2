import type { Attempt } from '@avantan/counselling';
import { counted } from '@avantan/market';
import { logger, numberSetting, TaskProcess } from '@avantan/service';
import { type Job, UnrecoverableError } from 'bullmq';

export const TRIES = 3;
const DIED = "The allocation's process ended, perhaps for lack of memory.";
/** A preparation that fails may have taken all the memory, or a long time, and allocations do without it. */
const REST_AFTER_FAILURE = 60_000;

/** Runs allocations in a child process, in turn. They outlast a lost connection to the queue. */
export class AllocationRunner {
  private readonly seconds = numberSetting('AVANTAN_ALLOCATION_SECONDS', 3600);
  private readonly child: TaskProcess<object>;
  private readonly runs = new Map<string, Promise<void>>();
  private preparing?: Promise<void>;
  private restsUntil = 0;
  private isStopped = false;

  constructor(processor: URL) {
    this.child = new TaskProcess(processor, this.seconds * 1000);
  }

  /** A job that comes back while its allocation is still running waits for that same one. */
  run(jobId: string, attempt: Attempt): Promise<void> {
    const run =
      this.runs.get(jobId) ??
      Promise.allSettled([this.preparing, ...this.runs.values()])
        .then(() => this.allocate(attempt))
        .finally(() => this.runs.delete(jobId));
    this.runs.set(jobId, run);
    return run;
  }

  /** Gives the process a task that shortens a later allocation, unless it is busy. */
  prepare(task: object): void {
    if (this.isStopped || this.preparing || this.runs.size > 0 || performance.now() < this.restsUntil) return;
    this.preparing = this.child.perform(task).then((end) => {
      this.preparing = undefined;
      if (end.kind === 'done' || end.kind === 'stopped') return;
      this.restsUntil = performance.now() + REST_AFTER_FAILURE;
      logger.warn({ ...task, end }, 'could not prepare for an allocation');
    });
  }

  stop(): void {
    this.isStopped = true;
    this.child.stop();
  }

  private async allocate(attempt: Attempt): Promise<void> {
    const end = this.isStopped ? ({ kind: 'stopped' } as const) : await this.child.perform(attempt);
    switch (end.kind) {
      case 'done':
        return;
      case 'threw':
        throw Object.assign(new Error(end.message), { name: end.name, code: end.code });
      case 'died':
        throw new Error(`${DIED} It ended with ${end.cause}.`);
      case 'frozen':
        throw new Error("The allocation's process froze, and was ended.");
      case 'stopped':
        throw new Error('The worker was stopped.');
      case 'overran':
        throw new UnrecoverableError(
          `The allocation was ended after ${counted(this.seconds, 'second')}. If it needs longer, raise AVANTAN_ALLOCATION_SECONDS for the allocation workers.`,
        );
    }
  }
}

/** It overran, or its process died at every try. Freezes and outages say nothing about the job. */
export function isHopeless(job: Job, error: Error): boolean {
  const deaths = (job.stacktrace ?? []).filter((trace) => trace.includes(DIED));
  return error instanceof UnrecoverableError || deaths.length >= TRIES;
}
