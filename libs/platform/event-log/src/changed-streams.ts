import type { Database } from '@avantan/database';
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
