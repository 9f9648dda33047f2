import type { Brokers } from './brokers';
import { blameController, noController, type View } from './cluster';
import { BROKER_TIMEOUT } from './connection';
import { KafkaFailure, REQUEST_TIMED_OUT } from './failure';
import { RESOURCE } from './protocol';
import type { KafkaSettings } from './settings';

/** It creates nothing. */
const TRIAL = { topics: [{ topic: 'avantan.check', numPartitions: 1 }], validateOnly: true, timeout: BROKER_TIMEOUT };

/** Whether the cluster could take a write, as far as is known without looking at a topic. */
export class Readiness {
  private brokersNeeded?: number;

  constructor(
    private readonly brokers: Brokers,
    private readonly settings: KafkaSettings,
  ) {
    this.brokersNeeded = settings.minInsyncReplicas;
  }

  async check({ source, addresses, controller }: View): Promise<void> {
    const advertised = [...addresses.values()].sort((a, b) => Number(b === source) - Number(a === source));
    // With no controller, a broker goes on listing the dead. Only an active controller answers this, with yes or no.
    const [{ topicErrors }, address] = await this.brokers
      .askAny(advertised, 'CreateTopics', TRIAL)
      .catch(blameController);
    if (controller < 0 || topicErrors[0]?.errorCode === REQUEST_TIMED_OUT) throw noController(address);
    this.brokersNeeded ??= await this.neededByDefault(...[...addresses].find(([, one]) => one === address)!);
    if (addresses.size >= this.brokersNeeded) return;
    throw new KafkaFailure(
      `Kafka needs ${this.brokersNeeded} brokers for a write (min.insync.replicas), and has ${addresses.size}. ` +
        'Start the brokers that are down.',
    );
  }

  /** One, if we may not see the broker's settings. */
  private async neededByDefault(id: number, address: string): Promise<number> {
    const configNames = ['min.insync.replicas', 'default.replication.factor'];
    const resources = [{ type: RESOURCE.broker, name: String(id), configNames }];
    const entries = await this.brokers.ask(address, 'DescribeConfigs', { resources }).then(
      (answer) => answer.resources[0]?.configEntries,
      (failure: KafkaFailure) => (failure.isRefusal ? undefined : Promise.reject(failure)),
    );
    const [inSync, copies] = configNames.map((name) =>
      Number(entries?.find(({ configName }) => configName === name)?.configValue ?? 1),
    );
    return Math.min(inSync!, this.settings.replicationFactor ?? copies!);
  }
}
