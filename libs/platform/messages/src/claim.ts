import type { Channel, Database, MessageCause, MessageKind, MessageState } from '@avantan/database';
import { sql } from 'kysely';

/** In seconds. If the copy that took a message has said nothing of it by then, any may take it again. */
export const LEASE = 45;
const FIRST_PAUSE = 5;
const LONGEST_PAUSE = 15 * 60;

/** Codes have a queue of their own, so that they never wait behind a round's results. */
export interface Queue {
  readonly channel: Channel;
  readonly of: 'codes' | 'notices';
}

export interface Claimed {
  readonly id: string;
  readonly counselling: string;
  readonly applicant: string;
  readonly kind: MessageKind;
  readonly about: string;
  readonly round: number | null;
  readonly happenedAt: Date;
  readonly expiresAt: Date;
  readonly tries: number;
  /** By the database's clock. */
  readonly claimedAt: Date;
}

export interface Outcome {
  readonly state: MessageState;
  readonly cause?: MessageCause;
  readonly reply?: string;
}

/** Takes messages that are due, which no other copy then can. Counsellings take turns, and an unlisted one waits. */
export async function claim(db: Database, { channel, of }: Queue, most: number): Promise<Claimed[]> {
  const isDue = sql`channel = ${channel} and state = 'WAITING' and due_at <= now()`;
  const first = sql`order by due_at limit ${most} for update skip locked`;
  const ids =
    of === 'codes'
      ? sql`select id from messages where kind = 'CODE' and ${isDue} ${first}`
      : sql`
        select id from message_marks as mark left join profiles using (counselling)
          cross join lateral (
            select id from messages where counselling = mark.counselling and kind <> 'CODE' and ${isDue} ${first}
          ) as due
        where listed is not false order by random() limit ${most}`;
  const { rows } = await sql<Claimed>`
    update messages set tries = tries + 1, tried_at = now(), due_at = now() + make_interval(secs => ${LEASE})
    where id = any(array(${ids}))
    returning id, counselling, applicant, kind, about, round, tries,
      happened_at as "happenedAt", expires_at as "expiresAt", tried_at as "claimedAt"
  `.execute(db);
  return rows;
}

/** One that still waits is tried again after a pause that doubles. A copy that has lost it can only say that it went. */
export async function settle(db: Database, { id, tries }: Claimed, { state, cause, reply }: Outcome): Promise<void> {
  const pause = Math.min(FIRST_PAUSE * 2 ** (tries - 1), LONGEST_PAUSE);
  await db
    .updateTable('messages')
    .set({ state, cause: cause ?? null, due_at: sql`now() + make_interval(secs => ${pause})` })
    .$if(cause !== 'EXPIRED', (update) => update.set({ reply: reply ?? null }))
    .where('id', '=', id)
    .$if(state !== 'SENT', (update) => update.where('tries', '=', tries).where('state', '=', 'WAITING'))
    .execute();
}

/** Nobody claims the messages of a channel that was taken out of the settings, and they would wait for ever. */
export async function expireOutside(db: Database, channels: readonly Channel[]): Promise<void> {
  await sql`
    update messages set state = 'FAILED', cause = 'EXPIRED'
    where state = 'WAITING' and kind <> 'CODE' and channel <> all(${channels}::text[]) and expires_at < now()
  `.execute(db);
}
