import { setTimeout as sleep } from 'node:timers/promises';
import { logger } from './logger';
import { finishedAt } from './loops';

export type Stop = () => Promise<void>;

/** Runs `work` now, and again `pause` milliseconds after each run. A failure is logged, and the next run tries again. */
export function repeat(task: string, pause: number, work: () => Promise<void>): Stop {
  const stopping = new AbortController();
  const self = { task };
  finishedAt.set(self, performance.now());
  const loop = (async () => {
    let lastFailure: string | undefined;
    while (!stopping.signal.aborted) {
      try {
        await work();
        finishedAt.set(self, performance.now());
        if (lastFailure) logger.info(`${task} works again`);
        lastFailure = undefined;
      } catch (error) {
        // An outage fails every run in the same way, and needs saying once.
        if (String(error) !== lastFailure) logger.error({ err: error }, `${task} failed, and will be tried again`);
        lastFailure = String(error);
      }
      await sleep(pause, undefined, { signal: stopping.signal }).catch(() => undefined);
    }
    finishedAt.delete(self);
  })();
  return () => {
    stopping.abort();
    return loop;
  };
}

/** Gives every item its turn, even if an earlier one fails, and then throws the first failure. */
export async function eachInTurn<T>(items: Iterable<T>, work: (item: T) => Promise<unknown>): Promise<void> {
  const failures: unknown[] = [];
  for (const item of items) await work(item).catch((error: unknown) => failures.push(error));
  if (failures.length > 0) throw failures[0];
}
