import { randomBytes } from 'node:crypto';
import { Tokens } from '@avantan/access';
import { connect, type Database } from '@avantan/database';
import { freePort } from '@avantan/embedded-postgres';
import { KafkaLog } from '@avantan/event-log';
import { runAvantan, type ServerName, TestServers } from '@avantan/harness';
import { KafkaClient } from '@avantan/kafka';
import { Kafka, logLevel } from 'kafkajs';
import { Api } from './api';
import { COMPOSE, SERVICES, withDefaults } from './compose';
import { damagePostgresLog } from './damage-log';
import type { Deployment } from './deployment';
import { ServiceCopy } from './service-copy';

/** The services of docker-compose.yml, with its commands and variables, as processes. Only addresses and secrets differ. */
export class Cluster implements Deployment {
  readonly copies: ServiceCopy[] = [];

  constructor(
    private readonly serverNames: ServerName[] = ['postgres', 'redis', 'kafka'],
    private readonly key = randomBytes(32).toString('hex'),
    readonly servers = new TestServers(),
  ) {}

  get folder() {
    return this.servers.folder;
  }

  async start(copiesOfEach = 2) {
    await this.servers.start(...this.serverNames);
    await this.startServices(copiesOfEach);
    return this;
  }

  /** All at once, so that on an empty database they race to migrate it. */
  async startServices(copiesOfEach: number) {
    for (const name of SERVICES.flatMap((name) => Array<string>(copiesOfEach).fill(name))) {
      const { command, environment } = COMPOSE.services[name];
      const local: Record<string, string> = {
        ...{ KAFKA_BROKERS: '', REDIS_URL: '', ...this.servers.env },
        ...{
          AVANTAN_TOKEN_KEY: this.key,
          AVANTAN_HOST: '127.0.0.1',
          AVANTAN_APPLICATIONS_URL: '',
        },
        ...{ PORT: String(await freePort()), AVANTAN_MONITOR_PORT: String(await freePort()) },
      };
      const env = Object.entries<string>(environment).map(([variable, value]) => [
        variable,
        local[variable] ?? withDefaults(value),
      ]);
      this.copies.push(new ServiceCopy(name, command, Object.fromEntries(env)));
    }
    const applications = await Promise.all(this.copiesOf('applications').map((copy) => this.addressOf(copy)));
    for (const { env } of this.copies)
      if ('AVANTAN_APPLICATIONS_URL' in env) env.AVANTAN_APPLICATIONS_URL = applications.join();
    await Promise.all(this.copies.map((copy) => copy.start()));
  }

  /** Where the gateways find a copy of the applications service. */
  protected async addressOf({ url }: ServiceCopy) {
    return url;
  }

  copiesOf(name: string) {
    return this.copies.filter((copy) => copy.name === name);
  }

  api(gateways = this.copiesOf('gateway').map(({ url }) => url)) {
    return new Api(gateways, new Tokens(this.key), this.folder);
  }

  async restart() {
    expect(await Promise.all(this.copies.map((copy) => copy.stop()))).toEqual(this.copies.map(() => 0));
    await Promise.all(this.copies.map((copy) => copy.start()));
  }

  async discard() {
    await Promise.all(this.copies.map((copy) => copy.stop('SIGKILL')));
    await this.servers.discard();
  }

  /** Runs a maintenance command against the cluster's servers. */
  command(...args: string[]) {
    return runAvantan(args, { env: this.servers.env });
  }

  withDatabase<T>(work: (db: Database) => Promise<T>) {
    const db = connect(this.servers.env.DATABASE_URL!, 2);
    return work(db).finally(() => db.destroy());
  }

  withKafka<T>(work: (kafka: KafkaClient) => Promise<T>) {
    const kafka = new KafkaClient({ brokers: this.servers.env.KAFKA_BROKERS!.split(',') });
    return work(kafka).finally(() => kafka.close());
  }

  /** On Kafka, as retention would. That this fails a round shows that the worker reads Kafka and not the store. */
  async damageLog(counselling: string) {
    if (!this.servers.env.KAFKA_BROKERS) return damagePostgresLog(this, counselling);
    const topic = await this.withKafka((kafka) =>
      this.withDatabase(async (db) => {
        const log = new KafkaLog(db, kafka);
        await log.relay(counselling);
        return log.topicOf(counselling);
      }),
    );
    const admin = new Kafka({ brokers: [this.servers.env.KAFKA_BROKERS], logLevel: logLevel.NOTHING }).admin();
    await admin.connect();
    const partitions = (await admin.fetchTopicOffsets(topic)).map(({ partition, high }) => ({
      partition,
      offset: high,
    }));
    await admin.deleteTopicRecords({ topic, partitions }).finally(() => admin.disconnect());
    return async () => expect(await this.command('refill', '--counselling', counselling)).toMatchObject({ status: 0 });
  }
}
