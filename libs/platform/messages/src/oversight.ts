import type { Channel, Database, MessageKind, MessageState, Tables } from '@avantan/database';
import { type Selectable, sql } from 'kysely';
import { NEWS_LIFETIME } from './enqueue';

export interface MessageFilter {
  readonly applicant?: string | null;
  readonly state?: MessageState | null;
  readonly kind?: MessageKind | null;
}

export type MessageRow = Omit<Selectable<Tables['messages']>, 'about'> & { readonly name: string | null };

/** Newest first, from before a `place`. */
export function readMessages(
  db: Database,
  counselling: string,
  { applicant, state, kind }: MessageFilter,
  { before, limit }: { readonly before?: string | null; readonly limit: number },
): Promise<MessageRow[]> {
  return db
    .selectFrom('messages')
    .selectAll()
    .select((row) =>
      row
        .selectFrom('people')
        .select('name')
        .whereRef('people.counselling', '=', 'messages.counselling')
        .whereRef('people.applicant', '=', 'messages.applicant')
        .as('name'),
    )
    .where('counselling', '=', counselling)
    .$if(applicant != null, (query) => query.where('applicant', '=', applicant!))
    .$if(state != null, (query) => query.where('state', '=', state!))
    .$if(kind != null, (query) => query.where('kind', '=', kind!))
    .$if(before != null, (query) => query.where('place', '<', before!))
    .orderBy('place', 'desc')
    .limit(limit)
    .execute();
}

export function countMessages(
  db: Database,
  counselling: string,
): Promise<{ kind: MessageKind; state: MessageState; count: number }[]> {
  return db
    .selectFrom('messages')
    .select(['kind', 'state', sql<number>`count(*)::integer`.as('count')])
    .where('counselling', '=', counselling)
    .groupBy(['kind', 'state'])
    .orderBy('kind')
    .orderBy('state')
    .execute();
}

/** Those on the roll whom none of these channels reaches. */
export async function countUnreachable(
  db: Database,
  counselling: string,
  channels: readonly Channel[],
): Promise<number> {
  const { rows } = await sql<{ count: number }>`
    select (
      (select count(*) from events where counselling = ${counselling} and stream <> '' and version = 1) -
      (select count(*) from people where counselling = ${counselling}
        and (${channels.includes('EMAIL')} and email is not null or ${channels.includes('SMS')} and mobile is not null))
    )::integer as count
  `.execute(db);
  return rows[0]!.count;
}

/** Queues the notices that failed once more, and says how many. A code is not sent again: she asks for another. */
export async function retryMessages(db: Database, counselling: string, applicant?: string | null): Promise<number> {
  const { numUpdatedRows } = await db
    .updateTable('messages')
    .set({ state: 'WAITING', tries: 0, cause: null, reply: null, due_at: sql`now()` })
    .set({ expires_at: sql`now() + make_interval(secs => ${NEWS_LIFETIME / 1000})` })
    .where((row) => row.and({ counselling, state: 'FAILED' }))
    .where('kind', '<>', 'CODE')
    .$if(applicant != null, (update) => update.where('applicant', '=', applicant!))
    .executeTakeFirstOrThrow();
  return Number(numUpdatedRows);
}
