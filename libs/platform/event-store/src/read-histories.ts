import { type Counselling, type Dated, evolveApplication, Roll, unknownApplication } from '@avantan/counselling';
import { batches, type Database } from '@avantan/database';
import { sql } from 'kysely';
import type { History } from './read-applications';
import { applicationEventIn, COUNSELLING_STREAM, type Metadata, ENVELOPE, type StoredEvent } from './stored-event';

export type Stream = History['events'];

/** Lists are most of a roll. Each is read as an empty one, so that the events after it keep their versions. */
const WITHOUT_LISTS = sql<string>`case when type = 'ChoicesSubmitted' then '{"round":0,"choices":[]}' else data::text end`;

/** The streams of these applicants, in the same order. That of someone who is not on the roll is empty. */
export async function readStreams(
  db: Database,
  counselling: string,
  applicants: readonly string[],
  { withLists = true } = {},
): Promise<Stream[]> {
  const data = withLists ? sql<string>`data::text` : WITHOUT_LISTS;
  const rows = await db
    .selectFrom('events')
    .select([...ENVELOPE, data.as('data'), sql<Metadata>`metadata`.as('metadata')])
    .where('counselling', '=', counselling)
    .where(sql<boolean>`stream = any(${applicants.filter((id) => id !== COUNSELLING_STREAM)}::text[])`)
    .orderBy('stream')
    .orderBy('version')
    .execute();
  const streams = new Map(applicants.map((id) => [id, [] as typeof rows]));
  for (const row of rows) streams.get(row.stream)!.push(row);
  return applicants.map((id) => streams.get(id)!);
}

/** As they stood at this version of the counselling, in the order of the ids. */
export async function readHistories(
  db: Database,
  { id, version }: Counselling,
  applicants: readonly string[],
  options?: { withLists: boolean },
): Promise<History[]> {
  const streams = await readStreams(db, id, applicants, options);
  return streams.map((stream, at) => historyIn(stream, applicants[at]!, version));
}

/** A roll of these applicants alone. */
export async function readRollOf(db: Database, counselling: string, applicants: readonly string[]): Promise<Roll> {
  const roll = new Roll();
  for (const some of batches(applicants))
    for (const stored of (await readStreams(db, counselling, some)).flat())
      roll.apply(stored.stream, applicationEventIn(stored));
  return roll;
}

/** `asOf` is a version of the counselling. What was written under a later one is left out, so that the two agree. */
export function historyIn(stream: Stream, applicant: string, asOf: number): History {
  const events = stream.filter((event) => event.asOf <= asOf);
  return {
    events,
    application: events.map(applicationEventIn).reduce(evolveApplication, unknownApplication(applicant)),
  };
}

export function datedIn(events: readonly StoredEvent[]): Dated[] {
  return events.map((stored) => ({ event: applicationEventIn(stored), asOf: stored.asOf }));
}
