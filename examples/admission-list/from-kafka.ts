import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import kafkajs, { type Admin } from 'kafkajs';
import { addCodecs } from './codecs';
import type { AllotmentEvent, Keeper } from './events';

const TOPIC = 'avantan.allotments.v1';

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
    try {
      await consumer.connect();
      await consumer.subscribe({ topic: TOPIC, fromBeginning: true });
      await admin.connect();
      const start = await startOf(admin);
      if ((keeper.cursor ?? start) !== start) keeper.forget();
      consumer.on(consumer.events.CRASH, ({ payload }) => run.abort(payload.error));
      await consumer.run({
        autoCommit: false,
        eachBatch({ batch }) {
          const events = batch.messages.map(({ value }) => JSON.parse(String(value)) as AllotmentEvent);
          const own = events.filter(({ data }) => data.counselling === counselling);
          if (!run.signal.aborted) keeper.add(own, start);
          return Promise.resolve();
        },
      });
      for (; (await startOf(admin)) === start; await sleep(2000)) run.signal.throwIfAborted();
    } catch (error) {
      console.error(`Kafka failed: ${(error as Error).message}. Trying again.`);
    }
    run.abort();
    void Promise.allSettled([consumer.disconnect(), admin.disconnect()]);
  }
}

/** It moves only when the platform empties the topic, to rid it of events that no longer happened, and sends the rest again. */
async function startOf(admin: Admin): Promise<string> {
  const partitions = await admin.fetchTopicOffsets(TOPIC);
  return String(partitions.reduce((sum, { low }) => sum + Number(low), 0));
}
