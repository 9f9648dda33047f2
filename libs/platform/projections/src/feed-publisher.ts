import type { Database } from '@avantan/database';
import { type KafkaClient, type Message, Shipper } from '@avantan/kafka';
import { sql } from 'kysely';
import type { CloudEvent } from './cloud-event';
import { readCheckpoint } from './checkpoint';

const ALLOTMENTS_TOPIC = 'avantan.allotments.v1';

const PARTITIONS = 6;
const HEADERS = { 'content-type': 'application/cloudevents+json; charset=UTF-8' };

/** Copies the feed of allotment events to Kafka. */
export class FeedPublisher {
  private readonly shipper: Shipper;

  constructor(
    private readonly db: Database,
    kafka: KafkaClient,
  ) {
    this.shipper = new Shipper(db, kafka);
  }

  async publish(counselling: string): Promise<void> {
    const { feed_position: head } = await readCheckpoint(this.db, counselling);
    const messages = (trx: Database, after: number, upTo: number): Promise<Message[]> =>
      feedMessages(trx, counselling, after, upTo);
    await this.shipper.ship({ topic: ALLOTMENTS_TOPIC, partitions: PARTITIONS, counselling, head, messages });
  }

  /** The topic stays, so that consumers keep their places. They drop the repeats by id. */
  async publishAgain(counselling: string): Promise<void> {
    await this.shipper.rewind(ALLOTMENTS_TOPIC, counselling);
    await this.publish(counselling);
  }

  async lag(counselling: string): Promise<number> {
    const shipped = await this.shipper.shipped(ALLOTMENTS_TOPIC, counselling);
    return Math.max(0, (await readCheckpoint(this.db, counselling)).feed_position - shipped);
  }
}

async function feedMessages(db: Database, counselling: string, after: number, upTo: number): Promise<Message[]> {
  const rows = await db
    .selectFrom('allotment_events')
    .select(sql<CloudEvent>`event`.as('event'))
    .where('counselling', '=', counselling)
    .where('position', '>', after)
    .where('position', '<=', upTo)
    .orderBy('position')
    .execute();
  if (rows.length !== upTo - after) throw new Error(`The feed of ${counselling} lacks events. Run "avantan rebuild".`);
  return rows.map(({ event }) => ({
    key: event.subject === undefined ? counselling : `${counselling}/${event.subject}`,
    value: Buffer.from(JSON.stringify(event)),
    headers: HEADERS,
  }));
}
