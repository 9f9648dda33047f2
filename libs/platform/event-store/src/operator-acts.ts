import type { Database } from '@avantan/database';
import { sql } from 'kysely';
import { type Metadata, STORED_EVENT, type StoredEvent } from './stored-event';

/** What operators have done, oldest first. An import, a publication or an annulment is one act, whomever it touched. */
export function readOperatorActs(
  db: Database,
  counselling: string,
  offset: number,
  limit: number,
): Promise<(StoredEvent & { metadata: Metadata })[]> {
  return db
    .selectFrom('events')
    .select([...STORED_EVENT, sql<Metadata>`metadata`.as('metadata')])
    .where('counselling', '=', counselling)
    .where(sql<boolean>`metadata -> 'actor' ->> 'role' = 'operator' and metadata ->> 'isInBulk' is null`)
    .orderBy('recorded_at')
    .orderBy('stream')
    .orderBy('version')
    .offset(offset)
    .limit(limit)
    .execute();
}
