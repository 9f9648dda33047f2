import { type Channel, type Database, databaseTime, transact } from '@avantan/database';
import { extendLog, type LogEntry, readLog } from '@avantan/event-log';
import { COUNSELLING_STREAM } from '@avantan/event-store';
import { enqueue, type News, NEWS_LIFETIME, supersede } from '@avantan/messages';
import { readProfile } from '@avantan/people';
import { sql } from 'kysely';
import type { Settings } from '../settings';
import { kindOf, TOLD_TYPES } from './kind-of';
import { listsOfSetUp } from './lists-of-set-up';

const POSITIONS_AT_ONCE = 5000;

type Terms = Pick<Settings, 'listQuietSeconds' | 'demo'> & { readonly channels: readonly Channel[] };

/**
 * Queues what a counselling's new events call for. The mark moves in the transaction that queues them, so that a
 * restart or a rewind leaves the two in step. While the counselling is unlisted, the mark stays.
 */
export async function followLog(db: Database, counselling: string, terms: Terms): Promise<void> {
  const head = await extendLog(db, counselling);
  const mark = db.selectFrom('message_marks').select('position').where('counselling', '=', counselling);
  const known = await mark.executeTakeFirst();
  if (!known) await placeMark(db, counselling, head, terms.demo !== undefined);
  if (known?.position === head || !(await readProfile(db, counselling)).listed) return;
  while (await transact(db, (trx) => advance(trx, counselling, terms)));
}

/** Of a counselling that is older than this database's first notifier, as a restored one is, the past is no news. */
async function placeMark(db: Database, counselling: string, head: number, tellsThePast: boolean): Promise<void> {
  await sql`
    insert into message_marks (counselling, position, since)
    select counselling, case when is_new then 0 else ${head} end, case when is_new then recorded_at else now() end
    from events, lateral (select ${tellsThePast} or recorded_at > min(first_seen_at) as is_new from message_channels) as age
    where counselling = ${counselling} and stream = ${COUNSELLING_STREAM} and version = 1
    on conflict do nothing
  `.execute(db);
}

/** False if there is no more, or another copy is at it. */
async function advance(trx: Database, counselling: string, terms: Terms): Promise<boolean> {
  const { rows } = await sql<{ after: number; head: number }>`
    select mark.position as after, log_heads.position as head from message_marks as mark join log_heads using (counselling)
    where counselling = ${counselling} for update of mark skip locked
  `.execute(trx);
  if (!rows[0]) return false;
  const { after, head } = rows[0];
  const upTo = Math.min(head, after + POSITIONS_AT_ONCE);
  const now = await databaseTime(trx);
  for await (const page of readLog(trx, { counselling, after, upTo, types: TOLD_TYPES })) {
    const untold = await listsOfSetUp(trx, counselling, page);
    const news = page.flatMap((entry) => (untold.has(entry.id) ? [] : newsIn(entry, terms)));
    const latest = new Map(news.map((one) => [`${one.kind} ${one.applicant ?? ''}`, one]));
    const fresh = [...latest.values()].filter(({ expiresAt }) => expiresAt > now);
    await supersede(trx, counselling, fresh);
    await enqueue(trx, counselling, terms.channels, fresh);
  }
  await trx.updateTable('message_marks').set({ position: upTo }).where('counselling', '=', counselling).execute();
  return upTo < head;
}

function newsIn(entry: LogEntry, { listQuietSeconds }: Terms): News[] {
  const kind = kindOf(entry);
  if (!kind) return [];
  const later = (milliseconds: number): string => new Date(Date.parse(entry.recordedAt) + milliseconds).toISOString();
  const whose = entry.stream
    ? { applicant: entry.stream }
    : { round: (JSON.parse(entry.data) as { round: number }).round };
  const dueAt = later(kind === 'LIST' ? listQuietSeconds * 1000 : 0);
  return [{ kind, about: entry.id, ...whose, happenedAt: entry.recordedAt, dueAt, expiresAt: later(NEWS_LIFETIME) }];
}
