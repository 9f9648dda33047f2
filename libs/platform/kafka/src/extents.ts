import type { Cluster, View } from './cluster';
import { BROKER_TIMEOUT } from './connection';
import { expectSuccess } from './failure';

/** A partition holds the offsets from `low` up to, but not including, `high`. */
export interface Extent {
  readonly partition: number;
  readonly low: number;
  readonly high: number;
}

export interface Place {
  readonly offset: number;
  readonly timestamp: number;
}

/** What to ask Kafka for in place of a time. Only `oldest` gives a timestamp, and it gives -1 if there is no message. */
const TIMES = { low: -2, high: -1, oldest: 0 };

/** By partition. */
export async function placesIn(cluster: Cluster, view: View, topic: string, at: keyof typeof TIMES): Promise<Place[]> {
  const items = view.partitions!.map(({ partitionId }) => ({ partition: partitionId, timestamp: TIMES[at] }));
  const answers = await cluster.askLeaders(view, topic, items, 'ListOffsets', (topics) => ({
    topics,
    isolationLevel: 0,
  }));
  const places: Place[] = [];
  for (const found of answers.flatMap(({ responses }) => responses[0]!.partitions)) {
    expectSuccess(found, `give the offsets of partition ${found.partition} of ${topic}`);
    places[found.partition] = { offset: Number(found.offset), timestamp: Number(found.timestamp) };
  }
  return places;
}

export async function extentsIn(cluster: Cluster, view: View, topic: string): Promise<Extent[]> {
  const lows = await placesIn(cluster, view, topic, 'low');
  const highs = await placesIn(cluster, view, topic, 'high');
  return lows.map(({ offset }, partition) => ({ partition, low: offset, high: highs[partition]!.offset }));
}

export async function truncate(cluster: Cluster, view: View, topic: string, ends: readonly number[]): Promise<void> {
  const items = ends.map((offset, partition) => ({ partition, offset }));
  const answers = await cluster.askLeaders(view, topic, items, 'DeleteRecords', (topics) => ({
    topics,
    timeout: BROKER_TIMEOUT,
  }));
  for (const outcome of answers.flatMap(({ topics }) => topics[0]!.partitions))
    expectSuccess(outcome, `empty partition ${outcome.partition} of ${topic}`);
}
