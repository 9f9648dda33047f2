import { setTimeout as sleep } from 'node:timers/promises';
import kafkajs, { type Admin, type Kafka, type Producer } from 'kafkajs';
import { quietIdleTimer } from './quiet-idle-timer';
import { type OnMessage, readTopic } from './read-topic';
import { type KafkaSettings, kafkaSettings } from './settings';

export interface Message {
  /** Decides the partition, unless that is given. */
  readonly key: string;
  readonly value: Buffer;
  readonly headers: Readonly<Record<string, string>>;
  readonly partition?: number;
}

interface Session {
  readonly admin: Admin;
  readonly producer: Producer;
}

/** A broker's default limit on a batch is just over 1 MB. */
const BATCH_BYTES = 800_000;
const MESSAGE_OVERHEAD = 100;
const METADATA_POLLS = 100;
/** Kafka's codes for a group coordinator that is loading, not available, or moving. */
const COORDINATOR_NOT_READY = [14, 15, 16];

quietIdleTimer();

/**
 * All that Avantan asks of Kafka. kafkajs is no longer maintained, so nothing outside this library touches it.
 * A call fails quickly while Kafka is down, and the next one connects afresh; retrying is for the caller.
 */
export class KafkaClient {
  private readonly kafka: Kafka;
  private session?: Promise<Session>;

  constructor(settings: KafkaSettings) {
    this.kafka = new kafkajs.Kafka({
      ...settings,
      clientId: 'avantan',
      logLevel: kafkajs.logLevel.NOTHING,
      connectionTimeout: 3000,
      retry: { retries: 3, initialRetryTime: 100, maxRetryTime: 1000 },
    });
  }

  check(): Promise<void> {
    return this.use(async ({ admin }) => {
      if ((await admin.describeCluster()).brokers.length === 0) throw new Error('Kafka has no broker that is ready.');
    });
  }

  hasTopic(topic: string): Promise<boolean> {
    return this.use(async ({ admin }) => (await admin.listTopics()).includes(topic));
  }

  partitionsOf(topic: string): Promise<number[]> {
    return this.use(async ({ admin }) => {
      const { topics } = await admin.fetchTopicMetadata({ topics: [topic] });
      return topics[0]!.partitions.map(({ partitionId }) => partitionId);
    });
  }

  /** It keeps its messages for ever, in as many copies as the brokers' default. */
  async createTopic(topic: string, numPartitions: number): Promise<void> {
    const configEntries = [
      { name: 'retention.ms', value: '-1' },
      { name: 'retention.bytes', value: '-1' },
    ];
    // kafkajs's own wait retries only a missing leader, and a broker can also not have heard of the topic yet.
    await this.use(({ admin }) =>
      admin.createTopics({ topics: [{ topic, numPartitions, configEntries }], waitForLeaders: false }),
    );
    await this.awaitMetadata(topic, true);
  }

  async deleteTopic(topic: string): Promise<void> {
    if (await this.hasTopic(topic)) await this.use(({ admin }) => admin.deleteTopics({ topics: [topic] }));
    await this.awaitMetadata(topic, false);
  }

  /** One batch at a time, each acknowledged by all replicas, so a key's messages first arrive in order. */
  send(topic: string, messages: Iterable<Message>): Promise<void> {
    return this.use(async ({ producer }) => {
      for (const batch of batchesOf(messages)) await producer.send({ topic, messages: batch, acks: -1 });
    });
  }

  /** Reads each partition from its start or its offset in `from`, until `onMessage` says to stop or it reaches where the partition now ends. */
  async read(topic: string, onMessage: OnMessage, from?: ReadonlyMap<number, number>): Promise<void> {
    const extents = await this.use(({ admin }) => admin.fetchTopicOffsets(topic));
    for (let poll = 0; ; poll++, await sleep(100)) {
      try {
        return await readTopic(this.kafka, topic, extents, onMessage, from);
      } catch (error) {
        // Joining the group comes before any message, and kafkajs does not wait for a coordinator that is still loading.
        if (poll === METADATA_POLLS || !COORDINATOR_NOT_READY.includes((error as { code: number }).code)) throw error;
      }
    }
  }

  async close(): Promise<void> {
    const session = this.session;
    this.session = undefined;
    await session?.then(disconnect, () => undefined);
  }

  /** kafkajs remembers each topic that a client has used, and one that is gone fails all its later calls. So start anew. */
  private async use<T>(work: (session: Session) => Promise<T>): Promise<T> {
    const session = (this.session ??= this.connect());
    try {
      return await work(await session);
    } catch (error) {
      if (this.session === session) void this.close();
      throw error;
    }
  }

  private async connect(): Promise<Session> {
    const admin = this.kafka.admin();
    const producer = this.kafka.producer({
      allowAutoTopicCreation: false,
      maxInFlightRequests: 1,
      createPartitioner: kafkajs.Partitioners.DefaultPartitioner,
    });
    const failure = (await Promise.allSettled([admin.connect(), producer.connect()])).find(
      ({ status }) => status === 'rejected',
    );
    if (!failure) return { admin, producer };
    await disconnect({ admin, producer });
    throw (failure as PromiseRejectedResult).reason;
  }

  private async awaitMetadata(topic: string, exists: boolean): Promise<void> {
    for (let poll = 0; (await this.hasTopic(topic)) !== exists; poll++) {
      if (poll === METADATA_POLLS)
        throw new Error(`Kafka has not yet ${exists ? 'created' : 'deleted'} the topic ${topic}.`);
      await sleep(100);
    }
  }
}

async function disconnect({ admin, producer }: Session): Promise<void> {
  await Promise.allSettled([admin.disconnect(), producer.disconnect()]);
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

/** Undefined if `KAFKA_BROKERS` is not set. It connects on first use, so a service can start while Kafka is down. */
export function openKafka(): KafkaClient | undefined {
  const settings = kafkaSettings();
  return settings && new KafkaClient(settings);
}
