import { kafkaSettings } from './settings';

it('reads a list of brokers, and none as no Kafka', () => {
  expect(kafkaSettings({ KAFKA_BROKERS: 'a:9092, b:9092', KAFKA_SSL: 'true' })).toEqual({
    brokers: ['a:9092', 'b:9092'],
    ssl: true,
  });
  expect(kafkaSettings({ KAFKA_BROKERS: '' })).toBeUndefined();
});

it.each([
  [{ KAFKA_BROKERS: 'kafka://a:9092' }, 'Write host:port'],
  [{ KAFKA_SSL: 'yes' }, 'true or false'],
  [{ KAFKA_SASL_USERNAME: 'u', KAFKA_SASL_PASSWORD: 'p' }, 'KAFKA_SASL_MECHANISM'],
  [{ KAFKA_REPLICATION_FACTOR: '0' }, 'KAFKA_REPLICATION_FACTOR is "0"'],
  [{ KAFKA_MIN_INSYNC_REPLICAS: 'all' }, 'KAFKA_MIN_INSYNC_REPLICAS is "all"'],
  [{ KAFKA_REPLICATION_FACTOR: '2', KAFKA_MIN_INSYNC_REPLICAS: '3' }, 'Set KAFKA_REPLICATION_FACTOR to at least that'],
])('refuses %j', (env, message) => {
  expect(() => kafkaSettings({ KAFKA_BROKERS: 'a:9092', ...env })).toThrow(message);
});
