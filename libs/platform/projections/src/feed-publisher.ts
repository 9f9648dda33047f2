import { type Database, readStoreId } from '@avantan/database';
import { type KafkaClient, type Message, type ReadMessage, Shipper } from '@avantan/kafka';
import { sql } from 'kysely';
import type { CloudEvent } from './cloud-event';
import { readCheckpoint } from './checkpoint';
import { type FeedMark, strayAmong } from './feed-marks';
import { project } from './project';

const ALLOTMENTS_TOPIC = 'avantan.allotments.v1';

const PARTITIONS = 6;
const CONTENT_TYPE = 'application/cloudevents+json; charset=UTF-8';
/** A header. Deployments can share the topic, and none may judge another's events. */
const STORE = 'avantan-store';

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
    const store = await readStoreId(this.db);
    await this.shipper.ship({
      topic: ALLOTMENTS_TOPIC,
      partitions: PARTITIONS,
      counselling,
      head: async (db) => (await readCheckpoint(db, counselling)).feed_position,
      messages: (trx, after, upTo) => feedMessages(trx, counselling, after, upTo),
      markOf: (message) => markIn(message, store),
      lostAmong: (trx, marks) => this.lostAmong(trx, marks),
    });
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

  /** A feed that is only not yet projected has lost nothing. */
  private async lostAmong(trx: Database, marks: readonly FeedMark[]): Promise<FeedMark[]> {
    for (const id of new Set(marks.map(({ counselling }) => counselling))) await project(this.db, id);
    return strayAmong(trx, marks);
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
  const headers = { 'content-type': CONTENT_TYPE, [STORE]: await readStoreId(db) };
  return rows.map(({ event }) => ({
    key: event.subject === undefined ? counselling : `${counselling}/${event.subject}`,
    value: Buffer.from(JSON.stringify(event)),
    headers,
  }));
}

function markIn(message: ReadMessage, store: string): FeedMark | undefined {
  if (message.header(STORE) !== store) return undefined;
  const { id, sequence, data } = JSON.parse(message.value.toString()) as CloudEvent;
  return { counselling: data.counselling, position: Number(sequence), id };
}
