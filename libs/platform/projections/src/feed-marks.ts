import { batches, type Database } from '@avantan/database';
import { sql } from 'kysely';
import type { CloudEvent } from './cloud-event';

/** What a reader has seen of a feed. After a rewind, the same position can hold another event, or none. */
export interface FeedMark {
  readonly counselling: string;
  readonly position: number;
  /** Left out: whichever is there. */
  readonly id?: string;
}

/** Those that the feeds, as far as they are projected, do not have. */
export async function strayAmong(db: Database, marks: readonly FeedMark[]): Promise<FeedMark[]> {
  const stray: FeedMark[] = [];
  for (const batch of batches(marks)) {
    const { rows } = await sql<FeedMark>`
      select * from json_to_recordset(${JSON.stringify(batch)}) as mark (counselling text, position integer, id text)
      where not exists (
        select from allotment_events
        where (counselling, position) = (mark.counselling, mark.position) and (mark.id is null or event ->> 'id' = mark.id)
        offset 0
      )
    `.execute(db);
    stray.push(...rows);
  }
  return stray;
}

/** A cursor names its event, unless that is from before 0.3.0: those keep the cursors that they had. */
export async function isNamedInCursor(
  db: Database,
  counselling: string,
  { id, subject }: CloudEvent,
): Promise<boolean> {
  const { rows } = await sql`
    select from events
    where counselling = ${counselling} and stream in ('', ${subject ?? ''}) and id = ${id.slice(0, id.lastIndexOf('-'))}
      and metadata -> 'format' is not null
  `.execute(db);
  return rows.length > 0;
}
