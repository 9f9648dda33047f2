import { KafkaLog } from '@avantan/event-log';
import { eventually } from '@avantan/harness';
import { Kafka, logLevel } from 'kafkajs';
import type { Cluster } from '../testing/cluster';
import type { Scene } from './fault';

/** Kafka survives the loss of one broker only once the last that it lost has caught up. Returns its topics. */
export function untilBrokersAreInSync({ servers }: Cluster) {
  return eventually('the brokers to be in sync', async () => {
    const brokers = servers.env.KAFKA_BROKERS!.split(',');
    const admin = new Kafka({ brokers, logLevel: logLevel.NOTHING, retry: { retries: 0 } }).admin();
    try {
      await admin.connect();
      const { topics } = await admin.fetchTopicMetadata();
      const partitions = topics.flatMap((topic) => topic.partitions);
      return partitions.every(({ isr, replicas }) => isr.length === replicas.length) && topics;
    } catch {
      return false;
    } finally {
      await admin.disconnect();
    }
  });
}

/** The broker that leads some partition of the counselling's log. */
export async function leaderOf(cluster: Cluster, { counselling, dice }: Scene) {
  const { partitions } = await eventually("the counselling's topic", async () => {
    const topic = await cluster.withKafka((kafka) =>
      cluster.withDatabase((db) => new KafkaLog(db, kafka).topicOf(counselling)),
    );
    return (await untilBrokersAreInSync(cluster)).find(({ name }) => name === topic);
  });
  return cluster.servers.brokers[dice.pick(partitions).leader - 1]!;
}
