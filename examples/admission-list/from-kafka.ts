import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import kafkajs from 'kafkajs';
import { addCodecs } from './codecs';
import type { AllotmentEvent, Keeper } from './events';

const TOPIC = 'avantan.allotments.v1';
const LONGEST_STALL = 20_000;

/**
 * Reads the topic from its start at every run, in a group of its own, and leaves the journal to drop what it has seen.
 * A counselling is a few hundred thousand small events, and this way no offset can get ahead of the journal.
 */
export async function followKafka(brokers: string[], counselling: string, keeper: Keeper): Promise<never> {
  addCodecs();
  const settings = { brokers, clientId: 'admission-list', logLevel: kafkajs.logLevel.NOTHING, requestTimeout: 10_000 };
  const kafka = new kafkajs.Kafka({ ...settings, retry: { retries: 1 } });
  for (; ; await sleep(1000)) {
    const admin = kafka.admin();
    const consumer = kafka.consumer({
      groupId: `admission-list.${randomUUID()}`,
      // A topic that a consumer makes has the brokers' defaults, and so forgets its events after a week.
      allowAutoTopicCreation: false,
      maxWaitTimeInMs: 500,
      retry: { retries: 3, restartOnFailure: () => Promise.resolve(false) },
    });
    const run = new AbortController();
    // kafkajs can stop fetching without a word, so a run that stays behind is given up.
    const stall = setTimeout(() => run.abort(new Error('it stopped sending')), LONGEST_STALL);
    consumer.on(consumer.events.CRASH, ({ payload }) => run.abort(payload.error));
    const follow = async (): Promise<void> => {
      await consumer.connect();
      await consumer.subscribe({ topic: TOPIC, fromBeginning: true });
      await admin.connect();
      const start = startOf(await admin.fetchTopicOffsets(TOPIC));
      run.signal.throwIfAborted();
      if ((keeper.cursor ?? start) !== start) keeper.forget();
      const read = new Map<number, number>();
      await consumer.run({
        autoCommit: false,
        eachBatch({ batch }) {
          const events = batch.messages.map(({ value }) => JSON.parse(String(value)) as AllotmentEvent);
          const own = events.filter(({ data }) => data.counselling === counselling);
          if (!run.signal.aborted) keeper.add(own, start);
          read.set(batch.partition, Number(batch.lastOffset()) + 1);
          stall.refresh();
          return Promise.resolve();
        },
      });
      for (; !run.signal.aborted; await sleep(2000)) {
        const partitions = await admin.fetchTopicOffsets(TOPIC);
        if (startOf(partitions) !== start) throw new Error('the topic was emptied');
        if (partitions.every(({ partition, low, high }) => (read.get(partition) ?? +low) >= +high)) stall.refresh();
      }
    };
    const following = follow().catch((error: unknown) => run.abort(error));
    await once(run.signal, 'abort');
    console.error(`Kafka failed: ${(run.signal.reason as Error).message}. Trying again.`);
    const disconnect = (): Promise<unknown> => Promise.allSettled([consumer.disconnect(), admin.disconnect()]);
    void disconnect().then(() => following.then(disconnect));
  }
}

/** It moves only when the platform empties the topic, to rid it of events that no longer happened, and sends the rest again. */
function startOf(partitions: readonly { low: string }[]): string {
  return String(partitions.reduce((sum, { low }) => sum + Number(low), 0));
}
