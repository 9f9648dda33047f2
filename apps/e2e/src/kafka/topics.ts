import { execFileSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { REPOSITORY, type TestServers } from '@avantan/harness';
import type { KafkaClient } from '@avantan/kafka';
import { type Admin, type ITopicConfig, Kafka, logLevel } from 'kafkajs';

export const newTopic = () => `avantan.test.${randomUUID()}`;

export const message = (value: string, partition = 0) => ({
  key: 'k',
  value: Buffer.from(value),
  headers: {},
  partition,
});

/** Sorted, since partitions come in any order. */
export async function valuesIn(kafka: KafkaClient, topic: string, from?: [number, number][]) {
  const values: string[] = [];
  await kafka.read(topic, ({ value }) => void values.push(String(value)), from && new Map(from));
  return values.sort();
}

/** As somebody else who uses the cluster. */
export async function withAdmin<T>(servers: TestServers, work: (admin: Admin) => Promise<T>) {
  const admin = new Kafka({ brokers: servers.env.KAFKA_BROKERS!.split(','), logLevel: logLevel.NOTHING }).admin();
  await admin.connect();
  return work(admin).finally(() => admin.disconnect());
}

export function createForeign(servers: TestServers, topic: ITopicConfig, settings: Record<string, string> = {}) {
  const configEntries = Object.entries(settings).map(([name, value]) => ({ name, value }));
  return withAdmin(servers, (admin) =>
    admin.createTopics({ topics: [{ ...topic, configEntries }], waitForLeaders: false }),
  );
}

/** Those that are the topic's own, and not the brokers' defaults. */
export async function settingsOf(servers: TestServers, name: string) {
  const { resources } = await withAdmin(servers, (admin) =>
    admin.describeConfigs({ resources: [{ type: 2, name }], includeSynonyms: false }),
  );
  const own = resources[0]!.configEntries.filter(({ configSource }) => configSource === 1);
  return Object.fromEntries(own.map(({ configName, configValue }) => [configName, configValue]));
}

/** It blocks this process, so that all is over between two fetches. That stops a wire too, so it goes round it. */
export function changeAtOnce(
  servers: TestServers,
  topic: string,
  steps: readonly ('truncate' | 'remove' | 'refill')[],
) {
  const [{ internalPort }] = JSON.parse(servers.read('kafka-brokers.json'));
  const script = `
    import kafkajs from 'kafkajs';
    const topic = '${topic}';
    const kafka = new kafkajs.Kafka({ brokers: ['127.0.0.1:${internalPort}'], logLevel: 0 });
    const [admin, producer] = [kafka.admin(), kafka.producer({ allowAutoTopicCreation: false })];
    const until = async (exists) => { while ((await admin.listTopics()).includes(topic) !== exists); };
    const truncate = async () => admin.deleteTopicRecords({ topic, partitions: await admin.fetchTopicOffsets(topic) });
    const remove = () => admin.deleteTopics({ topics: [topic] }).then(() => until(false));
    const refill = async () => {
      await admin.createTopics({ topics: [{ topic }], waitForLeaders: false }).then(() => until(true));
      await producer.send({ topic, messages: Array(4).fill({ value: 'new' }) });
    };
    await Promise.all([admin.connect(), producer.connect()]);
    ${steps.map((step) => `await ${step}();`).join(' ')}
    process.exit();`;
  execFileSync(process.execPath, ['--input-type=module', '-e', script], { cwd: REPOSITORY, stdio: 'pipe' });
}
