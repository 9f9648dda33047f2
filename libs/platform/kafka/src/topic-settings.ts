import { logger } from '@avantan/service';
import kafkajs from 'kafkajs';
import type { Cluster, View } from './cluster';
import { expectSuccess, KafkaFailure } from './failure';
import { type ConfigEntry, RESOURCE } from './protocol';
import type { KafkaSettings } from './settings';

/** A topic keeps every message for ever. Compaction would keep only the last event of each stream. */
export function topicSettings({ minInsyncReplicas }: KafkaSettings): Record<string, string> {
  return {
    'retention.ms': '-1',
    'retention.bytes': '-1',
    'cleanup.policy': 'delete',
    ...(minInsyncReplicas && { 'min.insync.replicas': String(minInsyncReplicas) }),
  };
}

/** Corrects what the topic only inherits from the brokers. What somebody chose for it stays, with a warning. */
export async function reviewTopic(cluster: Cluster, view: View, topic: string, settings: KafkaSettings): Promise<void> {
  const copies = Math.min(...view.partitions!.map(({ replicas }) => replicas.length));
  const wanted = topicSettings(settings);
  if (copies < (settings.replicationFactor ?? 1)) {
    const lack = `The Kafka topic ${topic} has a replication factor of ${copies}, not ${settings.replicationFactor}.`;
    logger.warn({ topic }, `${lack} Add replicas with kafka-reassign-partitions.sh.`);
    // To demand more copies in sync than there are could stop every write.
    if (copies < (settings.minInsyncReplicas ?? 1)) delete wanted['min.insync.replicas'];
  }

  const warn = (problem: string, names: string[]): void => {
    const values = names.map((name) => `${name}=${wanted[name]}`).join();
    const command = `kafka-configs.sh --alter --topic ${topic} --add-config ${values}`;
    logger.warn({ topic }, `The Kafka topic ${topic} may lose messages: ${problem} Run ${command}`);
  };
  const show = (entries: ConfigEntry[]): string =>
    `it has ${entries.map(({ configName, configValue }) => `${configName}=${configValue}`).join(', ')}.`;

  let unsure = Object.keys(wanted);
  try {
    const resources = [{ type: RESOURCE.topic, name: topic, configNames: unsure }];
    const [described] = (await cluster.brokers.ask(view.source, 'DescribeConfigs', { resources })).resources;
    expectSuccess(described!, 'show its settings');
    const wrong = described!.configEntries.filter((entry) => fallsShort(entry, wanted[entry.configName]));
    const chosen = wrong.filter(({ configSource }) => configSource === Number(kafkajs.ConfigSource.TOPIC_CONFIG));
    if (chosen.length > 0) warn(show(chosen), namesOf(chosen));

    unsure = namesOf(wrong.filter((entry) => !chosen.includes(entry)));
    if (unsure.length === 0) return;
    const values = Object.fromEntries(unsure.map((name) => [name, wanted[name]]));
    const [altered] = (await cluster.brokers.ask(view.source, 'IncrementalAlterConfigs', { topic, values })).resources;
    expectSuccess(altered!, "replace the brokers' defaults");
    logger.info({ topic, values }, `The Kafka topic ${topic} had the brokers' defaults, and now keeps its messages.`);
  } catch (error) {
    if (!(error instanceof KafkaFailure && error.isRefusal)) throw error;
    warn(error.message, unsure);
  }
}

const namesOf = (entries: ConfigEntry[]): string[] => entries.map(({ configName }) => configName);

function fallsShort({ configName, configValue }: ConfigEntry, wanted?: string): boolean {
  if (wanted === undefined) return false;
  return configName === 'min.insync.replicas' ? Number(configValue) < Number(wanted) : configValue !== wanted;
}
