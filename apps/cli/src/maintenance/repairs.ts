import { noSuchCounselling } from '@avantan/counselling';
import type { Database } from '@avantan/database';
import { KafkaLog } from '@avantan/event-log';
import { counsellingIds } from '@avantan/event-store';
import { openKafka } from '@avantan/kafka';
import { InputError } from '@avantan/market';
import { FeedPublisher, Projections, rebuildProjections } from '@avantan/projections';
import { withDatabase } from './with-database';

export function rebuild(data: string, only: string | undefined): Promise<void> {
  return withDatabase(data, async (db) => {
    for (const id of await chosen(db, only)) {
      await rebuildProjections(db, id);
      console.log(`Rebuilt the projections of ${id}.`);
    }
  });
}

export async function refill(data: string, only: string | undefined): Promise<void> {
  const kafka = openKafka();
  if (!kafka) throw new InputError(['Set KAFKA_BROKERS. Without Kafka there is no topic to refill.']);
  await withDatabase(data, async (db) => {
    const log = new KafkaLog(db, kafka);
    for (const id of await chosen(db, only)) {
      await log.refill(id);
      await new Projections(db).catchUp(id);
      await new FeedPublisher(db, kafka).publishAgain(id);
      console.log(`Refilled ${await log.topicOf(id)}, and sent the allotment events of ${id} again.`);
    }
  }).finally(() => kafka.close());
}

async function chosen(db: Database, only: string | undefined): Promise<string[]> {
  const ids = await counsellingIds(db);
  if (only !== undefined && !ids.includes(only)) throw new InputError([noSuchCounselling(only).message]);
  return only === undefined ? ids : [only];
}
