import type { Cluster, View } from './cluster';
import { KafkaFailure } from './failure';
import { RESOURCE } from './protocol';
import type { KafkaSettings } from './settings';

/** Whether the cluster could take a write, as far as is known without naming a topic. */
export class Readiness {
  private brokersNeeded?: number;

  constructor(
    private readonly cluster: Cluster,
    settings: KafkaSettings,
  ) {
    this.brokersNeeded = settings.minInsyncReplicas;
  }

  async check(): Promise<void> {
    const view = await this.cluster.view();
    // With no controller, a broker goes on listing the dead. To create no topics takes a controller, and no right.
    await this.cluster.askController(view, 'CreateTopics', []);
    this.brokersNeeded ??= await this.neededByDefault(view);
    if (view.addresses.size >= this.brokersNeeded) return;
    throw new KafkaFailure(
      `Kafka needs ${this.brokersNeeded} brokers for a write (min.insync.replicas), and has ${view.addresses.size}. ` +
        'Start the brokers that are down.',
    );
  }

  /** One, if we have no right to see the brokers' settings. */
  private async neededByDefault({ addresses }: View): Promise<number> {
    const [id, address] = [...addresses][0]!;
    const configNames = ['min.insync.replicas', 'default.replication.factor'];
    const resources = [{ type: RESOURCE.broker, name: String(id), configNames }];
    const [described] = (await this.cluster.ask(address, 'DescribeConfigs', { resources })).resources;
    return Math.min(
      ...configNames.map((name) =>
        Number(described?.configEntries.find(({ configName }) => configName === name)?.configValue ?? 1),
      ),
    );
  }
}
