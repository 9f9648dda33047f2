import { type Database, transact } from '@avantan/database';
import { sql } from 'kysely';

/** The log's last position, and how many committed events are waiting to follow it. */
export async function logExtent(db: Database, counselling: string): Promise<{ position: number; waiting: number }> {
  const { rows } = await sql<{ position: number; waiting: number }>`
    select
      coalesce((select position from log_heads where counselling = ${counselling}), 0) as position,
      (select count(*)::integer from outbox where counselling = ${counselling}) as waiting
  `.execute(db);
  return rows[0]!;
}

/** Brings a counselling's log up to date with all that is committed, and returns its last position. */
export async function extendLog(db: Database, counselling: string): Promise<number> {
  const { position, waiting } = await logExtent(db, counselling);
  return waiting > 0 ? numberOutbox(db, counselling) : position;
}

/**
 * Positions are given here, after commit, by one relay at a time. A cursor on the outbox's own ids would skip an event
 * whose transaction commits late. All that is committed moves at once, so the log never ends inside a transaction.
 */
function numberOutbox(db: Database, counselling: string): Promise<number> {
  return transact(db, async (trx) => {
    // The upsert locks the head, so the statement after it sees what the last relay left.
    const head = await trx
      .insertInto('log_heads')
      .values({ counselling, position: 0 })
      .onConflict((conflict) => conflict.column('counselling').doUpdateSet({ counselling }))
      .returning('position')
      .executeTakeFirstOrThrow();

    const { rows } = await sql<{ position: number }>`
      with claimed as (
        delete from outbox where counselling = ${counselling} returning *
      ), numbered as (
        insert into log (counselling, position, stream, version)
        select counselling, ${head.position} + row_number() over (order by id), stream, version from claimed
      )
      update log_heads set position = position + (select count(*) from claimed)
      where counselling = ${counselling}
      returning position
    `.execute(trx);
    return rows[0]!.position;
  });
}
