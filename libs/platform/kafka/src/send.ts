import kafkajs, { type PartitionMetadata } from 'kafkajs';
import type { Cluster, View } from './cluster';
import { BROKER_TIMEOUT } from './connection';
import { expectSuccess } from './failure';

export interface Message {
  /** Decides the partition, unless that is given. */
  readonly key: string;
  readonly value: Buffer;
  readonly headers: Readonly<Record<string, string>>;
  readonly partition?: number;
}

/** A broker's default limit on a batch is just over 1 MB. */
const BATCH_BYTES = 800_000;
const MESSAGE_OVERHEAD = 100;

const partitionOf = kafkajs.Partitioners.DefaultPartitioner();

export async function send(cluster: Cluster, topic: string, messages: Iterable<Message>): Promise<void> {
  for (const batch of batchesOf(messages)) {
    const acknowledged = new Set<number>();
    await cluster.onTopic(topic, (view) => produce(cluster, view, topic, batch, acknowledged));
  }
}

async function produce(
  cluster: Cluster,
  view: View,
  topic: string,
  batch: readonly Message[],
  acknowledged: Set<number>,
): Promise<void> {
  const partitionMetadata = view.partitions as PartitionMetadata[];
  const shares = new Map<number, Message[]>();
  for (const message of batch) {
    const partition = partitionOf({ topic, partitionMetadata, message });
    if (!acknowledged.has(partition))
      (shares.get(partition) ?? shares.set(partition, []).get(partition)!).push(message);
  }
  const items = [...shares].map(([partition, messages]) => ({ partition, messages }));
  const answers = await cluster.askLeaders(view, topic, items, 'Produce', (topicData) => ({
    topicData,
    acks: -1,
    timeout: BROKER_TIMEOUT,
  }));
  const outcomes = answers.flatMap(({ topics }) => topics[0]!.partitions);
  for (const { partition, errorCode } of outcomes) if (errorCode === 0) acknowledged.add(partition);
  for (const outcome of outcomes) expectSuccess(outcome, `write to partition ${outcome.partition} of ${topic}`);
}

function* batchesOf(messages: Iterable<Message>): Generator<Message[]> {
  let batch: Message[] = [];
  let bytes = 0;
  for (const message of messages) {
    const size =
      MESSAGE_OVERHEAD + message.value.length + Buffer.byteLength(message.key + Object.values(message.headers).join());
    if (bytes + size > BATCH_BYTES && batch.length > 0) {
      yield batch;
      [batch, bytes] = [[], 0];
    }
    batch.push(message);
    bytes += size;
  }
  if (batch.length > 0) yield batch;
}
