import type { Database } from '@avantan/database';
import { COUNSELLING_STREAM } from '@avantan/event-store';
import { sql } from 'kysely';

/** A place in the log. A rewind gives its position to another event, so it names its own. */
export interface LogMark {
  readonly position: number;
  readonly id: string;
}

/** The end of the log, and the streams that have grown since a mark. Those are undefined if the log no longer has the mark. */
export async function changedStreams(
  db: Database,
  counselling: string,
  since: LogMark | undefined,
): Promise<{ end: LogMark | undefined; streams: string[] | undefined }> {
  const markAt = (position: unknown): unknown => sql`(
    select json_build_object('position', position, 'id', id) from log join events using (counselling, stream, version)
    where counselling = ${counselling} and position = ${position}
  )`;
  const { rows } = await sql<{ end: LogMark | null; start: LogMark | null; streams: string[] }>`
    select
      ${markAt(sql`(select position from log_heads where counselling = ${counselling})`)} as "end",
      ${markAt(since?.position ?? null)} as start,
      array(select distinct stream from log where counselling = ${counselling} and position > ${since?.position ?? null}) as streams
  `.execute(db);
  const { end, start, streams } = rows[0]!;
  return { end: end ?? undefined, streams: since && start?.id === since.id ? streams : undefined };
}

/** The applications that others have appended to since the log was at `position`, whether or not it has that yet. */
export async function streamsSince(trx: Database, counselling: string, position: number): Promise<Set<string>> {
  const { rows } = await sql<{ stream: string }>`
    select stream from log where counselling = ${counselling} and position > ${position}
    union
    select stream from outbox
    where counselling = ${counselling} and (xmin = (select pg_current_xact_id_if_assigned()::xid)) is not true
  `.execute(trx);
  return new Set(rows.flatMap(({ stream }) => (stream === COUNSELLING_STREAM ? [] : [stream])));
}
