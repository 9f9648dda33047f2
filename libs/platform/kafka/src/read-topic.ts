import { randomUUID } from 'node:crypto';
import type { Kafka, KafkaMessage } from 'kafkajs';

export interface ReadMessage {
  readonly partition: number;
  readonly offset: number;
  readonly key: string;
  readonly value: Buffer;
  header(name: string): string | undefined;
}

/** Returns `stop` to read no more of that message's partition. */
export type OnMessage = (message: ReadMessage) => 'stop' | undefined;

interface Extent {
  readonly partition: number;
  readonly low: string;
  readonly high: string;
}

const LONGEST_SILENCE = 20_000;

/** kafkajs cannot read outside a consumer group, so each reading is a group of one that commits nothing. */
export async function readTopic(
  kafka: Kafka,
  topic: string,
  extents: readonly Extent[],
  onMessage: OnMessage,
  from?: ReadonlyMap<number, number>,
): Promise<void> {
  const ends = new Map(
    extents.filter(({ low, high }) => low !== high).map(({ partition, high }) => [partition, Number(high)]),
  );
  if (ends.size === 0) return;

  const consumer = kafka.consumer({
    groupId: `avantan.replay.${randomUUID()}`,
    allowAutoTopicCreation: false,
    maxWaitTimeInMs: 100,
    retry: { retries: 6, initialRetryTime: 100, maxRetryTime: 1000, restartOnFailure: () => Promise.resolve(false) },
  });
  let silence: NodeJS.Timeout | undefined;
  try {
    await consumer.connect();
    await consumer.subscribe({ topic, fromBeginning: true });
    await new Promise<void>((resolve, reject) => {
      silence = setTimeout(() => reject(new Error(`Kafka stopped sending the topic ${topic}.`)), LONGEST_SILENCE);
      consumer.on(consumer.events.CRASH, ({ payload }) => reject(payload.error));
      const running = consumer.run({
        autoCommit: false,
        eachBatch: async (payload) => {
          const { partition, messages } = payload.batch;
          for (const message of messages) {
            if (!ends.has(partition)) break;
            const isDone =
              onMessage(toRead(partition, message)) === 'stop' || Number(message.offset) + 1 >= ends.get(partition)!;
            if (isDone) ends.delete(partition);
          }
          silence?.refresh();
          if (!ends.has(partition)) payload.pause();
          if (ends.size === 0) resolve();
          await payload.heartbeat();
        },
      });
      running.catch(reject);
      for (const { partition, low, high } of extents) {
        const offset = from?.get(partition) ?? 0;
        if (offset > Number(low) && offset < Number(high)) consumer.seek({ topic, partition, offset: String(offset) });
      }
    });
  } finally {
    clearTimeout(silence);
    await consumer.disconnect().catch(() => undefined);
  }
}

function toRead(partition: number, { offset, key, value, headers }: KafkaMessage): ReadMessage {
  return {
    partition,
    offset: Number(offset),
    key: key?.toString() ?? '',
    value: value ?? Buffer.alloc(0),
    header: (name) => headers?.[name]?.toString(),
  };
}
