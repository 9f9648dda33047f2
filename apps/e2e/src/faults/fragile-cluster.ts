import { readdirSync } from 'node:fs';
import { connect, type Database } from '@avantan/database';
import { ReplicatedPostgres, TestServers, Wire } from '@avantan/harness';
import { Cluster } from '../testing/cluster';
import type { ServiceCopy } from '../testing/service-copy';
import type { Stage } from './fault';
import { RedisPair } from './redis-pair';

/** Two copies of each service, three Kafka brokers, and replicas for PostgreSQL and Redis, all joined by wires. */
export class FragileCluster extends Cluster {
  postgres!: ReplicatedPostgres;
  redis!: RedisPair;
  readonly applicationsWires: Wire[] = [];

  constructor() {
    super(['kafka'], undefined, new TestServers({ brokers: 3, wired: true }));
  }

  override async start() {
    await Promise.all([
      this.servers.start('kafka'),
      ReplicatedPostgres.start().then((postgres) => (this.postgres = postgres)),
      RedisPair.start().then((redis) => (this.redis = redis)),
    ]);
    Object.assign(this.servers.env, { DATABASE_URL: this.postgres.url, REDIS_URL: this.redis.url });
    await this.startServices(2);
    return this;
  }

  override async discard() {
    await super.discard();
    await Promise.all(this.applicationsWires.map((wire) => wire.close()));
    await Promise.all([this.postgres?.discard(), this.redis?.discard()]);
  }

  /** Not by way of the wire. */
  override withDatabase<T>(work: (db: Database) => Promise<T>) {
    const db = connect(this.postgres.primaryUrl, 2);
    return work(db).finally(() => db.destroy());
  }

  get stage(): Stage {
    const brokerLogs = () => readdirSync(this.folder).filter((file) => file.endsWith('.log'));
    return {
      deployment: this,
      copies: this.copies.map(({ name, env, url }) => ({
        service: name,
        monitor: `http://127.0.0.1:${env.AVANTAN_MONITOR_PORT}`,
        url: () => url,
      })),
      consumerFlags: [[], ['--kafka', this.servers.env.KAFKA_BROKERS!]],
      logs: () =>
        Object.fromEntries([
          ...this.copies.map(({ name, output }, at) => [`${name}-${(at % 2) + 1}.log`, output]),
          ...brokerLogs().map((file) => [file, this.servers.read(file)]),
        ]),
      pingQueue: () => this.redis.ping(),
      allotmentTopic: () => this.readAllotmentTopic(),
    };
  }

  protected override async addressOf({ env }: ServiceCopy) {
    const wire = await Wire.to(Number(env.PORT));
    this.applicationsWires.push(wire);
    return `http://127.0.0.1:${wire.port}`;
  }

  private async readAllotmentTopic() {
    const events: any[] = [];
    await this.withKafka((kafka) =>
      kafka.read('avantan.allotments.v1', ({ value }) => void events.push(JSON.parse(String(value)))),
    );
    return events;
  }
}
