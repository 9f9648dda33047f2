import type { KafkaMessage } from 'kafkajs';
import type { Cluster, View } from './cluster';
import { addCodecs } from './codecs';
import { extentsIn, type Place, placesIn } from './extents';
import { expectSuccess, KafkaFailure, OFFSET_OUT_OF_RANGE } from './failure';
import type { Answers } from './protocol';

export interface ReadMessage {
  readonly partition: number;
  readonly offset: number;
  readonly key: string;
  readonly value: Buffer;
  header(name: string): string | undefined;
}

/** Returns `stop` to read no more of that message's partition. */
export type OnMessage = (message: ReadMessage) => 'stop' | undefined;

type Fetched = Answers['Fetch']['responses'][number]['partitions'];

const PARTITION_BYTES = 1 << 20;
const FETCH = { maxWaitTime: 500, minBytes: 1, maxBytes: 16 * PARTITION_BYTES, isolationLevel: 0 };
const MOST_EMPTY_FETCHES = 10;

addCodecs();

/** It fetches straight from the leaders, so it needs no consumer group, and no coordinator that could be down. */
export async function readTopic(
  cluster: Cluster,
  topic: string,
  onMessage: OnMessage,
  from?: ReadonlyMap<number, number>,
): Promise<void> {
  const [oldest, extents] = await cluster.onTopic(
    topic,
    async (view) => [await placesIn(cluster, view, topic, 'oldest'), await extentsIn(cluster, view, topic)] as const,
  );
  const next = new Map<number, number>();
  for (const { partition, low, high } of extents) {
    const wanted = from?.get(partition) ?? low;
    const start = wanted >= low && wanted <= high ? wanted : low;
    if (start < high) next.set(partition, start);
  }
  if (next.size === 0) return;

  for (let emptyFetches = 0; next.size > 0; emptyFetches++) {
    if (emptyFetches === MOST_EMPTY_FETCHES)
      throw new KafkaFailure(`Kafka stopped sending the topic ${topic} before its end. See its brokers' logs.`);
    for (const { partition, messages } of await cluster.onTopic(topic, (view) => fetch(cluster, view, topic, next))) {
      const { high } = extents[partition]!;
      for (const message of messages) {
        const offset = Number(message.offset);
        // Kafka sends whole batches, so the first can begin before the offset that was asked for.
        if (offset < (next.get(partition) ?? Infinity)) continue;
        emptyFetches = -1;
        const isStopped = offset < high && !message.isControlRecord && onMessage(toRead(partition, message)) === 'stop';
        if (isStopped || offset + 1 >= high) next.delete(partition);
        else next.set(partition, offset + 1);
      }
    }
  }

  // A topic that was deleted and filled again between two fetches has the same offsets, but not the same oldest messages.
  const now = await cluster.onTopic(topic, (view) => placesIn(cluster, view, topic, 'oldest'));
  if (oldest.some((place, partition) => place.offset >= 0 && !isSame(place, now[partition]))) throw changed(topic);
}

async function fetch(cluster: Cluster, view: View, topic: string, next: Map<number, number>): Promise<Fetched> {
  const items = [...next].map(([partition, fetchOffset]) => ({ partition, fetchOffset, maxBytes: PARTITION_BYTES }));
  const answers = await cluster.askLeaders(view, topic, items, 'Fetch', (topics) => ({ ...FETCH, topics }));
  const fetched = answers.flatMap(({ responses }) => responses[0]?.partitions ?? []);
  for (const outcome of fetched) {
    if (outcome.errorCode === OFFSET_OUT_OF_RANGE) throw changed(topic);
    expectSuccess(outcome, `read partition ${outcome.partition} of ${topic}`);
  }
  return fetched;
}

const isSame = (a: Place, b?: Place): boolean => a.offset === b?.offset && a.timestamp === b.timestamp;

const changed = (topic: string): KafkaFailure =>
  new KafkaFailure(`The Kafka topic ${topic} was emptied or replaced while it was being read.`);

function toRead(partition: number, { offset, key, value, headers }: KafkaMessage): ReadMessage {
  return {
    partition,
    offset: Number(offset),
    key: key?.toString() ?? '',
    value: value ?? Buffer.alloc(0),
    header: (name) => headers?.[name]?.toString(),
  };
}
