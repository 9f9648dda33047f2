import { randomUUID } from 'node:crypto';
import { describeWithServers, TestServers } from '@avantan/harness';
import { KafkaClient } from './kafka-client';
import { kafkaSettings } from './settings';

const message = (value: string, partition = 0) => ({ key: 'k', value: Buffer.from(value), headers: {}, partition });

describeWithServers('a client of one broker', () => {
  const servers = new TestServers({ wired: true });
  let kafka: KafkaClient;
  let topic: string;

  const read = async (from?: [number, number][]) => {
    const values: string[] = [];
    await kafka.read(topic, ({ value }) => void values.push(String(value)), from && new Map(from));
    return values.sort();
  };

  beforeAll(() => servers.start('kafka'), 300_000);
  beforeEach(() => {
    kafka = new KafkaClient(kafkaSettings(servers.env)!);
    topic = `avantan.test.${randomUUID()}`;
  });
  afterEach(() => kafka.close());
  afterAll(() => servers.discard());

  it('keeps the offsets of a topic that it truncates', async () => {
    expect(await kafka.extentsOf(topic)).toBeUndefined();
    await kafka.createTopic(topic, 2);
    await kafka.send(topic, [message('a'), message('b')]);
    await kafka.truncate(topic);
    await kafka.send(topic, [message('c'), message('d', 1)]);
    expect(await kafka.extentsOf(topic)).toEqual([
      { partition: 0, low: 2, high: 3 },
      { partition: 1, low: 0, high: 1 },
    ]);
    expect(await read()).toEqual(['c', 'd']);
  });

  it('reads from an offset, and from the start if the partition has no such offset', async () => {
    await kafka.createTopic(topic, 1);
    await kafka.send(topic, [message('gone')]);
    await kafka.truncate(topic);
    await kafka.send(topic, [message('a'), message('b'), message('c')]);
    const readings = await Promise.all([0, 2, 4, 5].map((offset) => read([[0, offset]])));
    expect(readings).toEqual([['a', 'b', 'c'], ['b', 'c'], [], ['a', 'b', 'c']]);
  });
});
