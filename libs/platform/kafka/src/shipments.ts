import type { Database } from '@avantan/database';

export async function readShipped(db: Database, topic: string, counselling: string): Promise<number> {
  const row = await db
    .selectFrom('shipments')
    .select('position')
    .where((where) => where.and({ topic, counselling }))
    .executeTakeFirst();
  return row?.position ?? 0;
}

export async function noteShipped(db: Database, topic: string, counselling: string, position: number): Promise<void> {
  await db
    .insertInto('shipments')
    .values({ topic, counselling, position })
    .onConflict((conflict) => conflict.columns(['topic', 'counselling']).doUpdateSet({ position }))
    .execute();
}

/** By partition. None if nothing is known of the topic. */
export async function readEnds(db: Database, topic: string): Promise<number[]> {
  const row = await db.selectFrom('topic_ends').select('ends').where('topic', '=', topic).executeTakeFirst();
  return row?.ends ?? [];
}

export async function noteEnds(db: Database, topic: string, offsets: readonly number[]): Promise<void> {
  const ends = JSON.stringify(offsets);
  await db
    .insertInto('topic_ends')
    .values({ topic, ends })
    .onConflict((conflict) => conflict.column('topic').doUpdateSet({ ends }))
    .execute();
}

/** Returns whether anything had been shipped. */
export async function forgetShipments(db: Database, topic: string, counselling?: string): Promise<boolean> {
  await db.deleteFrom('topic_ends').where('topic', '=', topic).execute();
  const { numDeletedRows } = await db
    .deleteFrom('shipments')
    .where((where) => where.and({ topic, ...(counselling !== undefined && { counselling }) }))
    .executeTakeFirstOrThrow();
  return numDeletedRows > 0;
}
