import { setTimeout as sleep } from 'node:timers/promises';
import { Cluster, type View } from './cluster';
import { type Extent, extentsIn, truncate } from './extents';
import { expectSuccess, KafkaFailure, TOPIC_ALREADY_EXISTS, UNKNOWN_TOPIC } from './failure';
import { type OnMessage, readTopic } from './read-topic';
import { Readiness } from './readiness';
import { type Message, send } from './send';
import { type KafkaSettings, kafkaSettings } from './settings';
import { reviewTopic, topicSettings } from './topic-settings';

export type { Message };

const SPREADING_TIME = 8000;

/**
 * All that Avantan asks of Kafka. kafkajs is no longer maintained, so nothing outside this library touches it.
 * A call fails after 5 s of a broker's silence, and the next one connects afresh; retrying is for the caller.
 */
export class KafkaClient {
  private readonly cluster: Cluster;
  private readonly readiness: Readiness;

  constructor(private readonly settings: KafkaSettings) {
    this.cluster = new Cluster(settings);
    this.readiness = new Readiness(this.cluster.brokers, settings);
  }

  /** Rejects if Kafka has no controller, or too few brokers to take a write. */
  check(): Promise<void> {
    return this.cluster.withView(undefined, (view) => this.readiness.check(view));
  }

  hasTopic(topic: string): Promise<boolean> {
    return this.cluster.withView(topic, ({ partitions }) => partitions !== undefined);
  }

  partitionsOf(topic: string): Promise<number[]> {
    return this.cluster.onTopic(topic, ({ partitions }) => partitions!.map(({ partitionId }) => partitionId));
  }

  /** By partition. Undefined if the topic does not exist. */
  extentsOf(topic: string): Promise<Extent[] | undefined> {
    return this.cluster.withView(topic, (view) => view.partitions && extentsIn(this.cluster, view, topic));
  }

  /** It keeps its messages for ever. One that exists keeps its partitions, and has its settings reviewed. */
  async createTopic(topic: string, numPartitions: number): Promise<void> {
    if (await this.cluster.withView(topic, (view) => !view.partitions && this.create(view, topic, numPartitions)))
      return this.until(`created the topic ${topic}`, () => this.extentsOf(topic));
    await this.until(`shown the topic ${topic}`, () => this.hasTopic(topic));
    await this.cluster.onTopic(topic, (view) => reviewTopic(this.cluster, view, topic, this.settings));
  }

  async deleteTopic(topic: string): Promise<void> {
    await this.cluster.withView(topic, async (view) => {
      const outcome = await this.cluster.askController(view, 'DeleteTopics', topic);
      if (outcome.errorCode !== UNKNOWN_TOPIC) expectSuccess(outcome, `delete the topic ${topic}`);
    });
    await this.until(`deleted the topic ${topic}`, async () => !(await this.hasTopic(topic)));
  }

  /** Deletes every message before these offsets, which are by partition. The topic's offsets go on from where they are. */
  truncate(topic: string, ends: readonly number[]): Promise<void> {
    return this.cluster.onTopic(topic, (view) => truncate(this.cluster, view, topic, ends));
  }

  /** One batch at a time, each acknowledged by all replicas, so a key's messages first arrive in order. */
  send(topic: string, messages: Iterable<Message>): Promise<void> {
    return send(this.cluster, topic, messages);
  }

  /**
   * Reads each partition until `onMessage` says to stop or it reaches where the partition now ends. It starts at the
   * offset in `from` if that is within the partition or at its end, and otherwise at the start. It rejects if the topic
   * is truncated or deleted meanwhile.
   */
  read(topic: string, onMessage: OnMessage, from?: ReadonlyMap<number, number>): Promise<void> {
    return readTopic(this.cluster, topic, onMessage, from);
  }

  close(): Promise<void> {
    this.cluster.brokers.close();
    return Promise.resolve();
  }

  /** False if another was first. */
  private async create(view: View, topic: string, numPartitions: number): Promise<boolean> {
    const configEntries = Object.entries(topicSettings(this.settings)).map(([name, value]) => ({ name, value }));
    const { replicationFactor } = this.settings;
    const wanted = { topic, numPartitions, replicationFactor, configEntries };
    const outcome = await this.cluster.askController(view, 'CreateTopics', wanted);
    if (outcome.errorCode === TOPIC_ALREADY_EXISTS) return false;
    expectSuccess(outcome, `create the topic ${topic}`);
    return true;
  }

  /** Brokers hear of a change a moment after the controller has made it. */
  private async until(done: string, isDone: () => Promise<unknown>): Promise<void> {
    const deadline = performance.now() + SPREADING_TIME;
    for (; ; await sleep(50)) {
      const isLast = performance.now() > deadline;
      try {
        if (await isDone()) return;
      } catch (error) {
        if (isLast || !(error instanceof KafkaFailure && error.isPassing)) throw error;
      }
      if (isLast) throw new KafkaFailure(`Kafka has not yet ${done}. See its controller's log.`);
    }
  }
}

/** Undefined if `KAFKA_BROKERS` is not set. It connects on first use, so a service can start while Kafka is down. */
export function openKafka(): KafkaClient | undefined {
  const settings = kafkaSettings();
  return settings && new KafkaClient(settings);
}
