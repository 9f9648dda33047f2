import type { Database } from '@avantan/database';

/** How far a counselling's projections have followed its log. */
export interface Checkpoint {
  position: number;
  /** Set once the final round is published. From then on, a seat lost or given back is announced at once. */
  is_over: boolean;
  feed_position: number;
}

export async function readCheckpoint(db: Database, counselling: string): Promise<Checkpoint> {
  const checkpoint = await db
    .selectFrom('checkpoints')
    .select(['position', 'is_over', 'feed_position'])
    .where('counselling', '=', counselling)
    .executeTakeFirst();
  return checkpoint ?? { position: 0, is_over: false, feed_position: 0 };
}

export async function writeCheckpoint(db: Database, counselling: string, checkpoint: Checkpoint): Promise<void> {
  await db
    .insertInto('checkpoints')
    .values({ counselling, ...checkpoint })
    .onConflict((conflict) => conflict.column('counselling').doUpdateSet(checkpoint))
    .execute();
}
