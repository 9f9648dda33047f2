import type { Attempt } from '@avantan/counselling';
import { counted } from '@avantan/market';
import { numberSetting, TaskProcess } from '@avantan/service';
import { type Job, UnrecoverableError } from 'bullmq';

export const TRIES = 3;
const DIED = "The allocation's process ended, perhaps for lack of memory.";

/** Runs allocations in a child process, in turn. They outlast a lost connection to the queue. */
export class AllocationRunner {
  private readonly seconds = numberSetting('AVANTAN_ALLOCATION_SECONDS', 3600);
  private readonly child: TaskProcess<Attempt>;
  private readonly runs = new Map<string, Promise<void>>();
  private isStopped = false;

  constructor(processor: URL) {
    this.child = new TaskProcess(processor, this.seconds * 1000);
  }

  /** A job that comes back while its allocation is still running waits for that same one. */
  run(jobId: string, attempt: Attempt): Promise<void> {
    const run =
      this.runs.get(jobId) ??
      Promise.allSettled(this.runs.values())
        .then(() => this.allocate(attempt))
        .finally(() => this.runs.delete(jobId));
    this.runs.set(jobId, run);
    return run;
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
