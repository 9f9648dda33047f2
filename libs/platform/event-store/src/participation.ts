import type { Database } from '@avantan/database';
import { type AliasedRawBuilder, sql } from 'kysely';
import { COUNSELLING_STREAM } from './stored-event';

type Count = 'enrolled' | 'listed' | 'listedLately' | 'respondedLately' | 'withdrewLately';

/** How many applicants have done what. "Lately" is since the cut-off `since`. No event's content is read. */
export function readParticipation(db: Database, counselling: string, since: number): Promise<Record<Count, number>> {
  const who = <Name extends Count>(name: Name, type: string, from = 0): AliasedRawBuilder<number, Name> =>
    sql<number>`(count(distinct stream) filter (where type = ${type} and as_of >= ${from}))::int`.as(name);
  return db
    .selectFrom('events')
    .select([
      who('enrolled', 'Enrolled'),
      who('listed', 'ChoicesSubmitted'),
      who('listedLately', 'ChoicesSubmitted', since),
      who('respondedLately', 'ResponseGiven', since),
      who('withdrewLately', 'Withdrew', since),
    ])
    .where('counselling', '=', counselling)
    .where('stream', '<>', COUNSELLING_STREAM)
    .executeTakeFirstOrThrow();
}

/** The ids on the roll that follow one, in order. */
export async function enrolledAfter(
  db: Database,
  counselling: string,
  after: string,
  limit: number,
): Promise<string[]> {
  const rows = await db
    .selectFrom('events')
    .select('stream')
    .where('counselling', '=', counselling)
    .where('stream', '>', after)
    .where('version', '=', 1)
    .orderBy('stream')
    .limit(limit)
    .execute();
  return rows.map(({ stream }) => stream);
}
