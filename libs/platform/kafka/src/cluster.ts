import { Brokers } from './brokers';
import { BROKER_TIMEOUT, Silence } from './connection';
import { expectSuccess, KafkaFailure, LEADER_NOT_AVAILABLE, NOT_CONTROLLER, persist, UNKNOWN_TOPIC } from './failure';
import type { Answers, Api, Outcome, PartitionState } from './protocol';
import type { KafkaSettings } from './settings';

/** The cluster as one broker sees it now. */
export interface View {
  /** By id. The broker that gave this view comes first. */
  readonly addresses: ReadonlyMap<number, string>;
  readonly controller: number;
  /** In order. Undefined if the topic does not exist. */
  readonly partitions?: readonly PartitionState[];
}

/** Finds the broker for a request. It remembers no leader, and asks about no topic but the one at hand. */
export class Cluster {
  private readonly brokers: Brokers;
  /** The one that answered last comes first. */
  private contacts: readonly string[];

  constructor(private readonly settings: KafkaSettings) {
    this.brokers = new Brokers(settings);
    this.contacts = settings.brokers;
  }

  async view(topic?: string): Promise<View> {
    const fields = { topics: topic === undefined ? [] : [topic] };
    const [answer, contact] = await this.brokers.askAny(this.contacts, 'Metadata', fields);
    const all = answer.brokers.map(({ nodeId, host, port }) => [nodeId, `${host}:${port}`] as const);
    const addresses = new Map([...all.filter(([, address]) => address === contact), ...all]);
    this.contacts = [...new Set([contact, ...addresses.values(), ...this.settings.brokers])];

    const [found] = answer.topicMetadata;
    const view = { addresses, controller: answer.controllerId };
    if (!found || found.topicErrorCode === UNKNOWN_TOPIC) return view;
    expectSuccess({ errorCode: found.topicErrorCode }, `describe the topic ${topic}`);
    return { ...view, partitions: found.partitionMetadata.sort((a, b) => a.partitionId - b.partitionId) };
  }

  /** Does `work` on a topic that must exist, and again with a new view after a failure that passes. */
  onTopic<T>(topic: string, work: (view: View) => Promise<T>): Promise<T> {
    return persist(async () => {
      try {
        const view = await this.view(topic);
        if (!view.partitions) throw missing(topic);
        return await work(view);
      } catch (error) {
        // A broker that is cut off from the controller keeps an old view, so another is asked first next time.
        this.contacts = [...this.contacts.slice(1), this.contacts[0]!];
        throw error;
      }
    });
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

  async askAny<A extends Api>({ addresses }: View, api: A, fields: object): Promise<Answers[A]> {
    return (await this.brokers.askAny([...addresses.values()], api, fields))[0];
  }

  ask<A extends Api>(address: string, api: A, fields: object): Promise<Answers[A]> {
    return this.brokers.ask(address, api, fields);
  }

  /** Any broker passes it on to the controller. With ZooKeeper, only the one that is the controller takes it. */
  async askController(view: View, api: 'CreateTopics' | 'DeleteTopics', topics: unknown[]): Promise<Outcome[]> {
    const fields = { topics, timeout: BROKER_TIMEOUT };
    try {
      const { topicErrors } = await this.askAny(view, api, fields);
      const controller = view.addresses.get(view.controller);
      if (!controller || topicErrors[0]?.errorCode !== NOT_CONTROLLER) return topicErrors;
      return (await this.ask(controller, api, fields)).topicErrors;
    } catch (error) {
      if (!(error instanceof Silence)) throw error;
      throw new KafkaFailure(
        `Kafka's controller does not answer by way of ${[...view.addresses.values()].join(', ')}. ` +
          'See that most of its controllers run, and that these addresses can be reached.',
      );
    }
  }

  close(): void {
    this.brokers.close();
  }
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
