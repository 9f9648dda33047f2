import type { Instant } from '@avantan/counselling';
import { batches, type Channel, type Database, type MessageKind } from '@avantan/database';
import { type RawBuilder, sql } from 'kysely';

/** In milliseconds: how long something is worth telling, and so how long a notice is tried. */
export const NEWS_LIFETIME = 3 * 24 * 60 * 60_000;

/** Something to tell. It has no words yet: those are chosen when it is sent. */
export interface News {
  readonly kind: MessageKind;
  readonly about: string;
  /** Left out: everyone on the roll. */
  readonly applicant?: string;
  readonly round?: number;
  readonly happenedAt: Instant;
  readonly dueAt: Instant;
  readonly expiresAt: Instant;
}

/** Queues a message on each of these channels by which she can be reached, unless there has been one already. */
export async function enqueue(
  db: Database,
  counselling: string,
  channels: readonly Channel[],
  news: readonly News[],
): Promise<void> {
  for (const { some, isHers } of groupsOf(news)) {
    await sql`
      insert into messages (id, counselling, applicant, channel, kind, about, round, happened_at, due_at, expires_at)
      select
        left(encode(sha256(convert_to(concat_ws('/', counselling, channel, kind, about, person.applicant), 'UTF8')), 'hex'), 32)::uuid,
        counselling, person.applicant, channel, kind, about, round, "happenedAt", "dueAt", "expiresAt"
      from ${some}
        cross join lateral (select * from people where counselling = ${counselling} and ${isHers} offset 0) as person
        cross join unnest(${channels}::text[]) as channel
      where case channel when 'EMAIL' then email else mobile end is not null
      on conflict do nothing
    `.execute(db);
  }
}

/** Removes the untried messages that this news takes the place of: hers of the same kind. */
export async function supersede(db: Database, counselling: string, news: readonly News[]): Promise<void> {
  for (const { some, isHers } of groupsOf(news)) {
    await sql`
      delete from messages where tries = 0 and id = any(array(
        select earlier.id from ${some}
          cross join lateral (select * from messages where counselling = ${counselling} and ${isHers} offset 0) as earlier
        where earlier.state = 'WAITING' and earlier.kind = news.kind and earlier.about <> news.about
      ))
    `.execute(db);
  }
}

/** `offset 0` keeps the planner to one look-up for each applicant. Just after an import, it would scan for each. */
function groupsOf(news: readonly News[]): { some: RawBuilder<unknown>; isHers: RawBuilder<unknown> }[] {
  const tableOf = (rows: readonly News[]): RawBuilder<unknown> => sql`
    json_to_recordset(${JSON.stringify(rows)}) as news (
      kind text, about text, applicant text, round integer,
      "happenedAt" timestamptz, "dueAt" timestamptz, "expiresAt" timestamptz
    )`;
  const [general, personal] = [news.filter((one) => !one.applicant), news.filter((one) => one.applicant)];
  return [
    ...general.map((one) => ({ some: tableOf([one]), isHers: sql`true` })),
    ...[...batches(personal)].map((batch) => ({ some: tableOf(batch), isHers: sql`applicant = news.applicant` })),
  ];
}
