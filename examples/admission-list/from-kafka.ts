import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import type { Keeper } from './events';
import type { Reading, Wanted } from './kafka-thread';

const LONGEST_STALL = 20_000;

/**
 * Each try runs in a thread, which is ended from outside. A kafkajs consumer that is disconnected while the list of brokers
 * changes loops for ever, and lets no timer of its own thread run.
 */
export async function followKafka(brokers: string[], counselling: string, keeper: Keeper): Promise<never> {
  for (; ; await sleep(1000)) {
    const workerData: Wanted = { brokers, counselling };
    const thread = new Worker(new URL('admission-list-kafka.js', import.meta.url), { workerData });
    const run = new AbortController();
    const stall = setTimeout(() => run.abort(new Error('it stopped sending')), LONGEST_STALL);
    thread.on('error', (error) => run.abort(error));
    thread.on('message', ({ start, events }: Reading) => {
      if (run.signal.aborted) return;
      if ((keeper.cursor ?? start) !== start) keeper.forget();
      keeper.add(events, start);
      stall.refresh();
    });
    await once(run.signal, 'abort');
    clearTimeout(stall);
    console.error(`Kafka failed: ${(run.signal.reason as Error).message}. Trying again.`);
    await thread.terminate();
  }
}
