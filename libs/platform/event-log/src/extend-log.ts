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

export async function logPosition(db: Database, counselling: string): Promise<number> {
  const head = await db
    .selectFrom('log_heads')
    .select('position')
    .where('counselling', '=', counselling)
    .executeTakeFirst();
  return head?.position ?? 0;
}

/** The counsellings with such a log, the longest first. */
export async function logsLongerThan(db: Database, events: number): Promise<string[]> {
  const heads = await db
    .selectFrom('log_heads')
    .select('counselling')
    .where('position', '>', events)
    .orderBy('position', 'desc')
    .execute();
  return heads.map(({ counselling }) => counselling);
}

/** Brings a counselling's log up to date with all that is committed, and returns its last position. */
export async function extendLog(db: Database, counselling: string): Promise<number> {
  // Asking for the first keeps to the index, which soon learns to pass over the half a million rows that an import leaves dead.
  const { rows } = await sql<{ position: number; first: string | null }>`
    select
      coalesce((select position from log_heads where counselling = ${counselling}), 0) as position,
      (select id from outbox where counselling = ${counselling} order by id limit 1) as first
  `.execute(db);
  return rows[0]!.first === null ? rows[0]!.position : numberOutbox(db, counselling);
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
