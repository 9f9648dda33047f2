import { type Attempt, type Counselling, evolveCounselling, unknownCounselling } from '@avantan/counselling';
import type { Database, Tables } from '@avantan/database';
import { reportRewind } from '@avantan/service';
import { type SelectQueryBuilder, sql } from 'kysely';
import { COUNSELLING_STREAM, counsellingEventIn, ENVELOPE, STORED_EVENT, type StoredEvent } from './stored-event';

export async function counsellingIds(db: Database): Promise<string[]> {
  const rows = await db
    .selectFrom('events')
    .select('counselling')
    .where('type', '=', sql.lit('CounsellingCreated'))
    .orderBy('counselling')
    .execute();
  return rows.map(({ counselling }) => counselling);
}

/** Folds its events, up to a version or to the end. */
export async function readCounselling(db: Database, id: string, upTo?: number): Promise<Counselling> {
  const rows = await ownEvents(db, id)
    .select(STORED_EVENT)
    .$if(upTo !== undefined, (query) => query.where('version', '<=', upTo!))
    .execute();
  return rows.reduce(fold, unknownCounselling(id));
}

/** Undefined unless the store has this attempt. A job can be of a history that has since been rewound. */
export async function closingIdOf(
  db: Database,
  { counselling, cutOff, attempt }: Attempt,
): Promise<string | undefined> {
  const rows = await ownEvents(db, counselling)
    .select(['version', 'id', 'type'])
    .where('version', '>=', cutOff)
    .execute();
  const hasAttempt = rows.filter(({ type }) => type === 'RoundRetried').length >= attempt - 1;
  return hasAttempt ? rows.find(({ version, type }) => version === cutOff && type === 'RoundClosed')?.id : undefined;
}

interface Known {
  readonly counselling: Counselling;
  /** Of the last event in it. */
  readonly id: string;
}

/** Never stale: every read asks the store for what is new, and whether it still has the last event that is known. */
export class CounsellingCache {
  private readonly known = new Map<string, Known>();

  /** Inside a transaction, read before appending, or events that are later rolled back would be remembered. */
  async read(db: Database, id: string): Promise<Counselling> {
    const known = this.known.get(id);
    const { counselling: before } = known ?? { counselling: unknownCounselling(id) };
    const rows = await ownEvents(db, id)
      .select(ENVELOPE)
      // The known event can be a seat matrix of megabytes.
      .select(sql<string>`case when version > ${before.version} then data::text end`.as('data'))
      .where('version', '>=', before.version)
      .execute();

    if (known && rows.shift()?.id !== known.id) {
      if (this.known.get(id) === known) {
        reportRewind('the cached counselling', [
          { counselling: id, stream: '', version: before.version, id: known.id },
        ]);
        this.known.delete(id);
      }
      return this.read(db, id);
    }
    // Mending changes what came before, too.
    if (known && rows.some(({ type }) => type === 'HistoryMended')) {
      this.known.delete(id);
      return this.read(db, id);
    }
    const counselling = rows.reduce(fold, before);
    // Whichever of two reads is kept, the next read checks it.
    if (rows.length > 0) this.known.set(id, { counselling, id: rows.at(-1)!.id });
    return counselling;
  }
}

function ownEvents(db: Database, id: string): SelectQueryBuilder<Tables, 'events', object> {
  return db
    .selectFrom('events')
    .where('counselling', '=', id)
    .where('stream', '=', COUNSELLING_STREAM)
    .orderBy('version');
}

/** It steps over a gap, so that a counselling can be read until it is mended. */
function fold(before: Counselling, stored: StoredEvent): Counselling {
  return evolveCounselling({ ...before, version: stored.version - 1 }, counsellingEventIn(stored));
}
