import type { Database } from '@avantan/database';
import { sql } from 'kysely';

/** How many events there are, and the exclusive-or of their checksums, which no reordering changes. */
export interface Tally {
  readonly count: number;
  readonly digest: string;
}

/** The store's own account of everything that precedes a cut-off. */
export function tallyBefore(db: Database, counselling: string, cutOff: number): Promise<Tally> {
  return db
    .selectFrom('events')
    .select([
      sql<number>`count(*)::integer`.as('count'),
      sql<string>`coalesce(bit_xor(checksum), 0)::text`.as('digest'),
    ])
    .where('counselling', '=', counselling)
    .where('as_of', '<', cutOff)
    .executeTakeFirstOrThrow();
}
