import type { Database } from '@avantan/database';
import type { LogEntry } from '@avantan/event-log';
import { COUNSELLING_STREAM } from '@avantan/event-store';
import { type RawBuilder, sql } from 'kysely';

/**
 * The ids of the imported lists that are no change to tell of: her first, which is the form that she filled in, and any
 * from before the first window, when an operator is still putting her files right.
 */
export async function listsOfSetUp(db: Database, counselling: string, page: readonly LogEntry[]): Promise<Set<string>> {
  const lists = page.flatMap(({ type, stream, version }) => (type === 'ChoicesSubmitted' ? [{ stream, version }] : []));
  if (lists.length === 0) return new Set();
  const first = (stream: RawBuilder<unknown>, type: string): RawBuilder<unknown> => sql`(
    select version from events where counselling = ${counselling} and stream = ${stream} and type = ${type}
    order by version limit 1
  )`;
  const { rows } = await sql<{ id: string }>`
    select id from json_to_recordset(${JSON.stringify(lists)}) as list (stream text, version integer)
      cross join lateral (
        select id, as_of, metadata from events
        where counselling = ${counselling} and stream = list.stream and version = list.version limit 1
      ) as saved
    where metadata -> 'isInBulk' is not null and (
      list.version = ${first(sql`list.stream`, 'ChoicesSubmitted')}
      or (as_of >= ${first(sql`${COUNSELLING_STREAM}`, 'RoundOpened')}) is not true
    )
  `.execute(db);
  return new Set(rows.map(({ id }) => id));
}
