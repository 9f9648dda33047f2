import { describeWithServers, eventually, TestServers } from '@avantan/harness';
import { KafkaClient, kafkaSettings } from '@avantan/kafka';
import { createForeign, message, newTopic, settingsOf, valuesIn } from './topics';

const works = (call: Promise<unknown>) =>
  call.then(
    () => true,
    () => false,
  );

// The tests share one cluster, and each leaves it worse.
describeWithServers('a client of three brokers', () => {
  const servers = new TestServers({ brokers: 3, wired: true });
  const [topic, onFirstOnly] = [newTopic(), newTopic()];
  const connect = (env = {}) => new KafkaClient(kafkaSettings({ ...servers.env, ...env })!);
  const toEach = (value: string) => [0, 1, 2].map((partition) => message(`${value} ${partition}`, partition));
  let kafka: KafkaClient;

  beforeAll(async () => {
    await servers.start('kafka');
    kafka = connect({ KAFKA_REPLICATION_FACTOR: '3', KAFKA_MIN_INSYNC_REPLICAS: '2' });
    await createForeign(servers, { topic: onFirstOnly, replicaAssignment: [{ partition: 0, replicas: [1] }] });
    await kafka.createTopic(topic, 3);
    await kafka.send(topic, toEach('before'));
  }, 300_000);
  afterAll(() => Promise.all([kafka.close(), servers.discard()]));

  it('makes a topic that keeps its messages for ever, in two copies at least', async () => {
    const settings = await eventually('every broker to know it', () => settingsOf(servers, topic).catch(() => false));
    expect(settings).toEqual({
      'retention.ms': '-1',
      'retention.bytes': '-1',
      'cleanup.policy': 'delete',
      'min.insync.replicas': '2',
    });
  });

  it('starts while the first broker is frozen, and goes on when the others lead', async () => {
    process.kill(servers.pid('kafka1'), 'SIGSTOP');
    const fresh = connect();
    expect(await fresh.partitionsOf(topic).finally(() => fresh.close())).toEqual([0, 1, 2]);

    await eventually('new leaders', () => works(kafka.send(topic, toEach('after'))));
    const expected = [...toEach('after'), ...toEach('before')].map(({ value }) => String(value));
    expect([...new Set(await valuesIn(kafka, topic))]).toEqual(expected);
  });

  it('is stopped by an offline partition only on the topic that has it', async () => {
    await servers.kill('kafka1');
    await expect(kafka.send(onFirstOnly, [message('a')])).rejects.toThrow(
      `Partition 0 of the Kafka topic ${onFirstOnly} has no leader. Start the brokers that hold it: 1.`,
    );
    await eventually('a controller', () => works(kafka.check()));

    const [other, fresh] = [newTopic(), connect({ KAFKA_REPLICATION_FACTOR: '2' })];
    await fresh.createTopic(other, 1);
    await fresh.send(other, [message('a')]);
    expect(await valuesIn(fresh, other)).toEqual(['a']);
    await fresh.truncate(
      other,
      (await fresh.extentsOf(other))!.map(({ high }) => high),
    );
    await fresh.deleteTopic(other).finally(() => fresh.close());
  });

  it('is not ready with one broker left', async () => {
    await servers.kill('kafka2');
    const reason = await eventually('the check to fail', () => kafka.check().catch((error: Error) => error.message));
    expect(reason).toMatch(/controller does not answer|needs 2 brokers/);
  });
});
