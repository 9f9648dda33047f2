import { type Database, transact } from '@avantan/database';
import { sql } from 'kysely';

/** Brings a counselling's log up to date with all that is committed, and returns its last position. */
export async function extendLog(db: Database, counselling: string): Promise<number> {
  const { rows } = await sql<{ position: number | null; waiting: boolean }>`
    select
      (select position from log_heads where counselling = ${counselling}) as position,
      exists (select from outbox where counselling = ${counselling}) as waiting
  `.execute(db);
  return rows[0]!.waiting ? numberOutbox(db, counselling) : (rows[0]!.position ?? 0);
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
