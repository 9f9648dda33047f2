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

/** Offsets by partition. What lies before `starts` was deleted, and a broker that was killed can bring it back. */
export interface Span {
  readonly starts: readonly number[];
  readonly ends: readonly number[];
}

/** The part of a topic that is known to hold only what the store holds. */
export async function readSpan(db: Database, topic: string): Promise<Span> {
  const row = await db
    .selectFrom('topic_spans')
    .select(['starts', 'ends'])
    .where('topic', '=', topic)
    .executeTakeFirst();
  return row ?? { starts: [], ends: [] };
}

export async function noteSpan(db: Database, topic: string, { starts, ends }: Span): Promise<void> {
  const span = { starts: JSON.stringify(starts), ends: JSON.stringify(ends) };
  await db
    .insertInto('topic_spans')
    .values({ topic, ...span })
    .onConflict((conflict) => conflict.column('topic').doUpdateSet(span))
    .execute();
}

/** Returns whether anything had been shipped. */
export async function forgetShipments(db: Database, topic: string, counselling?: string): Promise<boolean> {
  await db.deleteFrom('topic_spans').where('topic', '=', topic).execute();
  const { numDeletedRows } = await db
    .deleteFrom('shipments')
    .where((where) => where.and({ topic, ...(counselling !== undefined && { counselling }) }))
    .executeTakeFirstOrThrow();
  return numDeletedRows > 0;
}
