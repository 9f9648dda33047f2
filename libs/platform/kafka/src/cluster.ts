import { Brokers } from './brokers';
import { BROKER_TIMEOUT, Silence } from './connection';
import {
  expectSuccess,
  KafkaFailure,
  LEADER_NOT_AVAILABLE,
  NOT_CONTROLLER,
  type Outcome,
  persist,
  UNKNOWN_TOPIC,
} from './failure';
import type { Answers, Api, PartitionState } from './protocol';
import type { KafkaSettings } from './settings';

/** The cluster as one broker sees it now. */
export interface View {
  /** That broker's address. */
  readonly source: string;
  /** Of the brokers that it takes to be running, by id. */
  readonly addresses: ReadonlyMap<number, string>;
  readonly controller: number;
  /** In order. Undefined if the topic does not exist. */
  readonly partitions?: readonly PartitionState[];
}

/** Finds the broker for a request. It remembers no leader, and asks about no topic but the one at hand. */
export class Cluster {
  readonly brokers: Brokers;
  /** The one that answered last comes first. */
  private contacts: readonly string[];

  constructor(private readonly settings: KafkaSettings) {
    this.brokers = new Brokers(settings);
    this.contacts = settings.brokers;
  }

  /** Does `work`, and again with a new view after a failure that passes. */
  withView<T>(topic: string | undefined, work: (view: View) => T | Promise<T>): Promise<T> {
    return persist(async () => {
      try {
        return await work(await this.view(topic));
      } catch (error) {
        // A broker that is cut off from the controller keeps an old view, so another is asked first next time.
        this.contacts = [...this.contacts.slice(1), this.contacts[0]!];
        throw error;
      }
    });
  }

  /** The same, for a topic that must exist. */
  onTopic<T>(topic: string, work: (view: View) => T | Promise<T>): Promise<T> {
    return this.withView(topic, (view) => (view.partitions ? work(view) : Promise.reject(missing(topic))));
  }

  /** Asks each leader, all at once, about the items of its partitions. It returns only when none is still being asked. */
  async askLeaders<A extends Api, T extends { readonly partition: number }>(
    { addresses, partitions }: View,
    topic: string,
    items: readonly T[],
    api: A,
    fieldsOf: (topics: [{ topic: string; partitions: T[] }]) => object,
  ): Promise<Answers[A][]> {
    const shares = new Map<string, T[]>();
    for (const item of items) {
      const state = partitions?.[item.partition];
      const address = state && addresses.get(state.leader);
      if (!address) throw state ? offline(topic, state) : missing(topic, item.partition);
      shares.set(address, [...(shares.get(address) ?? []), item]);
    }
    const asked = [...shares].map(([address, share]) =>
      this.brokers.ask(address, api, fieldsOf([{ topic, partitions: share }])),
    );
    await Promise.allSettled(asked);
    return Promise.all(asked);
  }

  /** Any broker passes it on to the controller. With ZooKeeper, only the one that is the controller takes it. */
  async askController(view: View, api: 'CreateTopics' | 'DeleteTopics', topic: unknown): Promise<Outcome> {
    const fields = { topics: [topic], timeout: BROKER_TIMEOUT };
    const ask = async (address: string): Promise<Outcome> =>
      (await this.brokers.ask(address, api, fields).catch(blameController)).topicErrors[0]!;
    const outcome = await ask(view.source);
    const controller = view.addresses.get(view.controller);
    return controller && outcome.errorCode === NOT_CONTROLLER ? ask(controller) : outcome;
  }

  private async view(topic?: string): Promise<View> {
    const fields = { topics: topic === undefined ? [] : [topic] };
    const [answer, source] = await this.brokers.askAny(this.contacts, 'Metadata', fields);
    const addresses = new Map(answer.brokers.map(({ nodeId, host, port }) => [nodeId, `${host}:${port}`]));
    this.contacts = [...new Set([source, ...addresses.values(), ...this.settings.brokers])];

    const [found] = answer.topicMetadata;
    const view = { source, addresses, controller: answer.controllerId };
    if (!found || found.topicErrorCode === UNKNOWN_TOPIC) return view;
    expectSuccess({ errorCode: found.topicErrorCode }, `describe the topic ${topic}`);
    return { ...view, partitions: found.partitionMetadata.sort((a, b) => a.partitionId - b.partitionId) };
  }
}

/** For a request that goes on to the controller, from a broker that has just answered another. */
export function blameController(error: Error): never {
  throw error instanceof Silence ? noController(error.address) : error;
}

export function noController(address: string): KafkaFailure {
  return new KafkaFailure(
    `Kafka's controller does not answer by way of the broker at ${address}. ` +
      'See that most of the controllers run, and that the network carries traffic to them and to that address.',
  );
}

function offline(topic: string, { partitionId, replicas }: PartitionState): KafkaFailure {
  const message = `Partition ${partitionId} of the Kafka topic ${topic} has no leader.`;
  const advice = `Start the brokers that hold it: ${[...replicas].sort((a, b) => a - b).join(', ')}.`;
  return new KafkaFailure(`${message} ${advice}`, LEADER_NOT_AVAILABLE, true);
}

function missing(topic: string, partition?: number): KafkaFailure {
  const lack = partition === undefined ? 'does not exist' : `has no partition ${partition}`;
  return new KafkaFailure(`The Kafka topic ${topic} ${lack}.`, UNKNOWN_TOPIC, true);
}
