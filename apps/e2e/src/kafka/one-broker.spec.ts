import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeWithServers, eventually, REPOSITORY, TestServers } from '@avantan/harness';
import { KafkaClient, kafkaSettings } from '@avantan/kafka';
import { logger } from '@avantan/service';
import { changeAtOnce, createForeign, message, newTopic, settingsOf, valuesIn, withAdmin } from './topics';

const FOR_EVER = { 'retention.ms': '-1', 'retention.bytes': '-1' };

describeWithServers('a client of one broker', () => {
  const servers = new TestServers({ wired: true });
  const clients: KafkaClient[] = [];
  const connect = (env = {}) => clients[clients.push(new KafkaClient(kafkaSettings({ ...servers.env, ...env })!)) - 1]!;
  let kafka: KafkaClient;
  let topic: string;
  let warnings: string[];

  /** It takes several fetches to read. */
  const fill = async () => {
    await kafka.createTopic(topic, 1);
    await kafka.send(
      topic,
      ['a', 'b', 'c', 'd'].map((letter) => message(letter.repeat(700_000))),
    );
  };

  beforeAll(() => servers.start('kafka'), 300_000);
  beforeEach(() => {
    [kafka, topic, warnings] = [connect(), newTopic(), []];
    jest.spyOn(logger, 'warn').mockImplementation((_, text) => void warnings.push(text!));
    jest.spyOn(logger, 'info').mockImplementation();
  });
  afterEach(() => Promise.all(clients.splice(0).map((client) => client.close())));
  afterAll(() => servers.discard());

  it('keeps the offsets of a topic that it truncates', async () => {
    expect(await kafka.extentsOf(topic)).toBeUndefined();
    await kafka.createTopic(topic, 2);
    await kafka.send(topic, [message('a'), message('b')]);
    await kafka.truncate(
      topic,
      (await kafka.extentsOf(topic))!.map(({ high }) => high),
    );
    await kafka.send(topic, [message('c'), message('d', 1)]);
    expect(await kafka.extentsOf(topic)).toEqual([
      { partition: 0, low: 2, high: 3 },
      { partition: 1, low: 0, high: 1 },
    ]);
    expect(await valuesIn(kafka, topic)).toEqual(['c', 'd']);
  });

  it('reads from an offset, and from the start if the partition has no such offset', async () => {
    await kafka.createTopic(topic, 1);
    await kafka.send(topic, [message('gone')]);
    await kafka.truncate(
      topic,
      (await kafka.extentsOf(topic))!.map(({ high }) => high),
    );
    await kafka.send(topic, [message('a'), message('b'), message('c')]);
    const readings = await Promise.all([0, 2, 4, 5].map((offset) => valuesIn(kafka, topic, [[0, offset]])));
    expect(readings).toEqual([['a', 'b', 'c'], ['b', 'c'], [], ['a', 'b', 'c']]);
  });

  it.each([
    [['truncate'], 'was emptied or replaced'],
    [['remove'], 'does not exist'],
    [['remove', 'refill'], 'was emptied or replaced'],
  ] as const)('rejects a reading that is overtaken by %j', async (steps, reason) => {
    await fill();
    const reading = kafka.read(topic, ({ offset }) => void (offset === 0 && changeAtOnce(servers, topic, steps)));
    await expect(reading).rejects.toThrow(reason);
  });

  it.each(['gzip', 'snappy', 'lz4', 'zstd'])('reads what the broker has compressed with %s', async (codec) => {
    await createForeign(servers, { topic }, { 'compression.type': codec });
    await kafka.createTopic(topic, 1);
    const values = Array.from(
      { length: 3000 },
      (_, n) => `choice ${n} `.repeat(n % 40) + randomBytes(9).toString('hex'),
    );
    values.push(randomBytes(200_000).toString('base64'));
    await kafka.send(
      topic,
      values.map((value) => message(value)),
    );
    expect(await valuesIn(kafka, topic)).toEqual(values.sort());
  });

  it('is followed by the example consumer, whatever the codec', async () => {
    topic = 'avantan.allotments.v1';
    await createForeign(servers, { topic });
    await kafka.createTopic(topic, 1);
    const seat = { programme: 'p', pool: 'all', category: 'OPEN' };
    const codecs = ['gzip', 'snappy', 'lz4', 'zstd'];
    for (const [index, applicant] of codecs.entries()) {
      const resources = [{ type: 2, name: topic, configEntries: [{ name: 'compression.type', value: applicant }] }];
      await withAdmin(servers, (admin) => admin.alterConfigs({ resources, validateOnly: false }));
      await eventually('the codec', async () => (await settingsOf(servers, topic))['compression.type'] === applicant);
      const event = { id: applicant, sequence: index + 1, data: { counselling: 'c', applicant, seat } };
      await kafka.send(topic, [message(JSON.stringify(event))]);
    }

    const [out, program] = [join(servers.folder, 'list'), join(REPOSITORY, 'dist/examples/admission-list.js')];
    const flags = ['--url', 'unused', '--counselling', 'c', '--out', out, '--kafka', servers.env.KAFKA_BROKERS!];
    const consumer = spawn(process.execPath, [program, ...flags], { stdio: 'ignore' });
    const file = join(out, 'admissions.csv');
    const rows = () => (existsSync(file) ? readFileSync(file, 'utf8').trim().split('\n').slice(1) : []);
    await eventually('the list', () => rows().length === 4, 100_000).finally(() => consumer.kill());
    await once(consumer, 'exit');
    expect(rows()).toEqual(codecs.sort().map((applicant) => `${applicant},p,all,OPEN`));
  });

  it("replaces the brokers' retention on a topic that another made, and keeps the rest", async () => {
    await createForeign(servers, { topic, numPartitions: 1 }, { 'segment.ms': '86400000' });
    await kafka.createTopic(topic, 4);
    await eventually('the change', async () => 'retention.ms' in (await settingsOf(servers, topic)));
    expect(await settingsOf(servers, topic)).toEqual({ 'retention.ms': '-1', 'segment.ms': '86400000' });
    expect([await kafka.partitionsOf(topic), warnings]).toEqual([[0], []]);
  });

  it('warns of what somebody chose for a topic, and leaves it', async () => {
    const chosen = { ...FOR_EVER, 'cleanup.policy': 'compact' };
    await createForeign(servers, { topic }, chosen);
    await connect({ KAFKA_REPLICATION_FACTOR: '3', KAFKA_MIN_INSYNC_REPLICAS: '2' }).createTopic(topic, 1);
    expect(await settingsOf(servers, topic)).toEqual(chosen);
    expect(warnings).toEqual([
      expect.stringContaining('has a replication factor of 1, not 3'),
      expect.stringMatching(/has cleanup.policy=compact.*--add-config cleanup.policy=delete$/),
    ]);
  });

  it('says that there are too few brokers for the copies that were asked for', async () => {
    const demanding = connect({ KAFKA_REPLICATION_FACTOR: '3', KAFKA_MIN_INSYNC_REPLICAS: '2' });
    await expect(demanding.createTopic(topic, 1)).rejects.toThrow(
      'Start more brokers, or lower KAFKA_REPLICATION_FACTOR',
    );
    await expect(demanding.check()).rejects.toThrow('needs 2 brokers for a write (min.insync.replicas), and has 1');
  });

  it('gives up on connections that went silent, and works again at the next call', async () => {
    await fill();
    const [sender, asker] = [connect(), connect()];
    await Promise.all([sender, sender, asker, asker].map((client) => client.extentsOf(topic)));
    const others: Promise<unknown>[] = [];
    const reading = kafka.read(topic, () => {
      if (others.length > 0) return undefined;
      servers.wire('kafka1').silence();
      others.push(sender.send(topic, [message('lost')]), asker.check());
      for (const call of others) call.catch(() => undefined);
      return undefined;
    });
    const silence = `The Kafka broker at ${servers.env.KAFKA_BROKERS} did not answer for 5 s.`;
    await expect(reading).rejects.toThrow(silence);
    for (const call of others) await expect(call).rejects.toThrow(silence);

    await Promise.all([sender.send(topic, [message('e')]), asker.check()]);
    expect((await valuesIn(kafka, topic)).map((value) => value[0])).toEqual(['a', 'b', 'c', 'd', 'e']);
  });

  it('does not take its own work for silence', async () => {
    await kafka.createTopic(topic, 1);
    const asked = kafka.extentsOf(topic);
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5500);
    expect(await asked).toEqual([{ partition: 0, low: 0, high: 0 }]);
  });
});
