import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { parentPort, workerData } from 'node:worker_threads';
import kafkajs from 'kafkajs';
import { addCodecs } from './codecs';
import type { AllotmentEvent } from './events';

export interface Wanted {
  readonly brokers: string[];
  readonly counselling: string;
}

/** Sent for each batch, and with no events whenever there is nothing left to read. */
export interface Reading {
  /** It moves only when the platform empties the topic, to rid it of events that no longer happened, and sends the rest again. */
  readonly start: string;
  readonly events: readonly AllotmentEvent[];
}

const TOPIC = 'avantan.allotments.v1';

/**
 * Reads the topic from its start, in a group of its own, and leaves the journal to drop what it has seen.
 * A counselling is a few hundred thousand small events, and this way no offset can get ahead of the journal.
 */
async function readTopic({ brokers, counselling }: Wanted, send: (reading: Reading) => void): Promise<never> {
  addCodecs();
  const settings = { brokers, clientId: 'admission-list', logLevel: kafkajs.logLevel.NOTHING, requestTimeout: 10_000 };
  const kafka = new kafkajs.Kafka({ ...settings, retry: { retries: 1 } });
  const admin = kafka.admin();
  const consumer = kafka.consumer({
    groupId: `admission-list.${randomUUID()}`,
    // A topic that a consumer makes has the brokers' defaults, and so forgets its events after a week.
    allowAutoTopicCreation: false,
    maxWaitTimeInMs: 500,
    retry: { retries: 3, restartOnFailure: () => Promise.resolve(false) },
  });
  const crash = new AbortController();
  consumer.on(consumer.events.CRASH, ({ payload }) => crash.abort(payload.error));
  await consumer.connect();
  await consumer.subscribe({ topic: TOPIC, fromBeginning: true });
  await admin.connect();

  const start = startOf(await admin.fetchTopicOffsets(TOPIC));
  const read = new Map<number, number>();
  send({ start, events: [] });
  await consumer.run({
    autoCommit: false,
    eachBatch({ batch }) {
      const events = batch.messages.map(({ value }) => JSON.parse(String(value)) as AllotmentEvent);
      send({ start, events: events.filter(({ data }) => data.counselling === counselling) });
      read.set(batch.partition, Number(batch.lastOffset()) + 1);
      return Promise.resolve();
    },
  });
  for (; ; await sleep(2000)) {
    crash.signal.throwIfAborted();
    const partitions = await admin.fetchTopicOffsets(TOPIC);
    if (startOf(partitions) !== start) throw new Error('the topic was emptied');
    if (partitions.every(({ partition, low, high }) => (read.get(partition) ?? +low) >= +high))
      send({ start, events: [] });
  }
}

function startOf(partitions: readonly { low: string }[]): string {
  return String(partitions.reduce((sum, { low }) => sum + Number(low), 0));
}

await readTopic(workerData as Wanted, (reading) => parentPort!.postMessage(reading));
