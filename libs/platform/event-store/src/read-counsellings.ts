import { type Counselling, evolveCounselling, unknownCounselling } from '@avantan/counselling';
import type { Database } from '@avantan/database';
import { sql } from 'kysely';
import { COUNSELLING_STREAM, counsellingEventIn, STORED_EVENT } from './stored-event';

export async function counsellingIds(db: Database): Promise<string[]> {
  const rows = await db
    .selectFrom('events')
    .select('counselling')
    .where('type', '=', sql.lit('CounsellingCreated'))
    .orderBy('counselling')
    .execute();
  return rows.map(({ counselling }) => counselling);
}

/** Folds the events that follow `known`, up to a version or to the end. */
export async function readCounselling(db: Database, known: Counselling, upTo?: number): Promise<Counselling> {
  const rows = await db
    .selectFrom('events')
    .select(STORED_EVENT)
    .where('counselling', '=', known.id)
    .where('stream', '=', COUNSELLING_STREAM)
    .where('version', '>', known.version)
    .$if(upTo !== undefined, (query) => query.where('version', '<=', upTo!))
    .orderBy('version')
    .execute();
  return rows.map(counsellingEventIn).reduce(evolveCounselling, known);
}

/** Never stale: every read asks the store for what is new, and usually gets no rows. */
export class CounsellingCache {
  private readonly known = new Map<string, Counselling>();

  /** Inside a transaction, read before appending, or events that are later rolled back would be remembered. */
  async read(db: Database, id: string): Promise<Counselling> {
    const counselling = await readCounselling(db, this.known.get(id) ?? unknownCounselling(id));
    if (counselling.version > (this.known.get(id)?.version ?? 0)) this.known.set(id, counselling);
    return counselling;
  }
}
