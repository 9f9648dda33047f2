import { batches, type Database } from '@avantan/database';
import { sql } from 'kysely';

/** A version can be used again after a rewind. An id cannot. */
export interface EventMark {
  readonly counselling: string;
  readonly stream: string;
  readonly version: number;
  readonly id: string;
}

/** Those of these events that the store does not have. */
export async function lostAmong<Mark extends EventMark>(db: Database, marks: readonly Mark[]): Promise<Mark[]> {
  const lost: Mark[] = [];
  for (const batch of batches(marks)) {
    const { rows } = await sql<{ place: number }>`
      select place::integer from rows from (
        json_to_recordset(${JSON.stringify(batch)}) as (counselling text, stream text, version integer, id uuid)
      ) with ordinality as mark (counselling, stream, version, id, place)
      where not exists (
        select from events
        where (counselling, stream, version, id) = (mark.counselling, mark.stream, mark.version, mark.id) offset 0
      )
    `.execute(db);
    lost.push(...rows.map(({ place }) => batch[place - 1]!));
  }
  return lost;
}

/**
 * Notices a rewind that took what this process acknowledged. A database that comes back behind loses its latest commits,
 * so it is enough to look for the last few.
 */
export class Witness {
  private fresh: EventMark[] = [];
  private found: EventMark[] = [];

  saw(mark: EventMark): void {
    this.fresh.push(mark);
  }

  async check(db: Database): Promise<EventMark[]> {
    const fresh = [...this.fresh];
    const lost = await lostAmong(db, [...this.found, ...fresh]);
    this.fresh = this.fresh.slice(fresh.length);
    this.found = (fresh.length > 0 ? fresh : this.found).filter((mark) => !lost.includes(mark));
    return lost;
  }
}
