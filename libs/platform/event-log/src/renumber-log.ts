import type { Database } from '@avantan/database';
import { sql } from 'kysely';

/**
 * Numbers all of a counselling's events again, after some were put into the middle of their streams. Those that the log
 * had keep their order, and each other comes just before the next of its stream. The caller holds the counselling's lock.
 */
export async function renumberLog(trx: Database, counselling: string): Promise<void> {
  await sql`
    insert into log_heads select ${counselling}, count(*) from events where counselling = ${counselling}
    on conflict (counselling) do update set position = excluded.position
  `.execute(trx);
  await trx.deleteFrom('outbox').where('counselling', '=', counselling).execute();
  await sql`update log set position = -position where counselling = ${counselling}`.execute(trx);
  await sql`
    insert into log (counselling, position, stream, version)
    select counselling, row_number() over (order by place, as_of, stream, version), stream, version
    from (
      select counselling, stream, version, as_of, min(-position) over (partition by stream order by version desc) as place
      from events left join log using (counselling, stream, version) where counselling = ${counselling}
    ) as placed
  `.execute(trx);
  await trx.deleteFrom('log').where('counselling', '=', counselling).where('position', '<', 0).execute();
}
