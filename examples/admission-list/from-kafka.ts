import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import kafkajs from 'kafkajs';
import { addCodecs } from './codecs';
import type { AllotmentEvent, OnEvents } from './events';

/**
 * Reads the topic from its start at every run, in a group of its own, and leaves the journal to drop what it has seen.
 * A counselling is a few hundred thousand small events, and this way no offset can get ahead of the journal.
 */
export async function followKafka(brokers: string[], counselling: string, onEvents: OnEvents): Promise<never> {
  addCodecs();
  const kafka = new kafkajs.Kafka({ brokers, clientId: 'admission-list', logLevel: kafkajs.logLevel.NOTHING });
  for (; ; await sleep(1000)) {
    const consumer = kafka.consumer({
      groupId: `admission-list.${randomUUID()}`,
      // A topic that a consumer makes has the brokers' defaults, and so forgets its events after a week.
      allowAutoTopicCreation: false,
      maxWaitTimeInMs: 500,
      retry: { retries: 3, restartOnFailure: () => Promise.resolve(false) },
    });
    try {
      await consumer.connect();
      await consumer.subscribe({ topic: 'avantan.allotments.v1', fromBeginning: true });
      const crashed = new Promise((_, reject) =>
        consumer.on(consumer.events.CRASH, ({ payload }) => reject(payload.error)),
      );
      const running = consumer.run({
        autoCommit: false,
        eachBatch({ batch }) {
          const events = batch.messages.map(({ value }) => JSON.parse(String(value)) as AllotmentEvent);
          onEvents(events.filter(({ data }) => data.counselling === counselling));
          return Promise.resolve();
        },
      });
      await Promise.all([running, crashed]);
    } catch (error) {
      console.error(`Kafka failed: ${(error as Error).message}. Trying again.`);
      await consumer.disconnect().catch(() => undefined);
    }
  }
}
