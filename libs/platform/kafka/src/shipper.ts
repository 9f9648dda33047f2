import { type Database, lock, transact } from '@avantan/database';
import type { KafkaClient, Message } from './kafka-client';

/** A counselling's numbered rows in PostgreSQL, and the topic that they are copied to. */
export interface Cargo {
  readonly topic: string;
  readonly partitions: number;
  readonly counselling: string;
  /** The position of the last row. */
  readonly head: number;
  messages(trx: Database, after: number, upTo: number): Promise<Message[]>;
}

const POSITIONS_IN_A_LOAD = 5000;
const TOPIC_CHECK_INTERVAL = 5000;

/**
 * Copies rows to Kafka, at least once and in order. It notes how far it got only after Kafka has acknowledged, and one
 * process at a time ships to a topic.
 */
export class Shipper {
  private readonly checkedAt = new Map<string, number>();

  constructor(
    private readonly db: Database,
    private readonly kafka: KafkaClient,
  ) {}

  async ship(cargo: Cargo): Promise<void> {
    const { topic, counselling, head } = cargo;
    const isChecked = performance.now() - (this.checkedAt.get(topic) ?? -Infinity) < TOPIC_CHECK_INTERVAL;
    if (isChecked && (await this.shipped(topic, counselling)) >= head) return;

    await this.expectTopic(topic, cargo.partitions);
    while ((await transact(this.db, (trx) => this.shipLoad(trx, cargo))) < head);
  }

  /** The position up to which Kafka has it all. */
  async shipped(topic: string, counselling: string, db = this.db): Promise<number> {
    const row = await db
      .selectFrom('shipments')
      .select('position')
      .where((where) => where.and({ topic, counselling }))
      .executeTakeFirst();
    return row?.position ?? 0;
  }

  /** Makes the next `ship` start from the first row. `meanwhile` runs while nobody ships to the topic. */
  rewind(topic: string, counselling?: string, meanwhile?: () => Promise<void>): Promise<void> {
    this.checkedAt.delete(topic);
    return transact(this.db, async (trx) => {
      await lock(trx, 'topic', topic);
      await trx
        .deleteFrom('shipments')
        .where((where) => where.and({ topic, ...(counselling !== undefined && { counselling }) }))
        .execute();
      await meanwhile?.();
    });
  }

  /** A topic that is lost is filled again from the start. The rewind commits first, so a crash between the two loses nothing. */
  private async expectTopic(topic: string, partitions: number): Promise<void> {
    if (!(await this.kafka.hasTopic(topic))) {
      await this.rewind(topic);
      await this.kafka.createTopic(topic, partitions);
    }
    this.checkedAt.set(topic, performance.now());
  }

  private async shipLoad(trx: Database, cargo: Cargo): Promise<number> {
    const { topic, counselling, head } = cargo;
    await lock(trx, 'topic', topic);
    const after = await this.shipped(topic, counselling, trx);
    if (after >= head) return after;

    const position = Math.min(head, after + POSITIONS_IN_A_LOAD);
    await this.kafka.send(topic, await cargo.messages(trx, after, position));
    await trx
      .insertInto('shipments')
      .values({ topic, counselling, position })
      .onConflict((conflict) => conflict.columns(['topic', 'counselling']).doUpdateSet({ position }))
      .execute();
    return position;
  }
}
