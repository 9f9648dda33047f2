import { asAt, type Counselling, currentRound, dutiesUnder, type Instant, type Round } from '@avantan/counselling';
import { type Channel, databaseTime } from '@avantan/database';
import { applicationsAfter, COUNSELLING_STREAM, type EventStore } from '@avantan/event-store';
import { enqueue } from '@avantan/messages';
import { readProfile } from '@avantan/people';

const WARNING = 24 * 60 * 60_000;
/** Someone can come to have a duty after the first search, as when a step is undone. */
const SEARCH_AGAIN_AFTER = 15 * 60_000;

/** Queues a reminder for each who has something to do by a near cut-off. One that is moved is a new deadline. */
export async function remind(store: EventStore, id: string, channels: readonly Channel[]): Promise<void> {
  const { db } = store;
  const now = await databaseTime(db);
  const recorded = await store.counselling(id);
  const counselling = asAt(recorded, now);
  const round = currentRound(counselling);
  if (round?.state !== 'OPEN' || now < reminderTimeOf(round)) return;

  const mark = await db.selectFrom('message_marks').selectAll().where('counselling', '=', id).executeTakeFirst();
  // What fell due before may have been sent from the database that this one was restored from.
  if (!mark || reminderTimeOf(round) < mark.since.toISOString()) return;
  const isSwept = mark.swept_for?.toISOString() === round.closesAt;
  if (isSwept && Date.parse(now) - mark.swept_at!.getTime() < SEARCH_AGAIN_AFTER) return;
  if (!(await readProfile(db, id)).listed) return;

  const dutiesOf = dutiesUnder(counselling);
  const news = { kind: 'DEADLINE', about: deadlineOf(counselling)!, round: round.number } as const;
  const times = { happenedAt: now, dueAt: now, expiresAt: round.closesAt };
  for await (const some of applicationsAfter(db, id, recorded.version, COUNSELLING_STREAM)) {
    const behind = some.filter((application) => dutiesOf(application).length > 0);
    await enqueue(
      db,
      id,
      channels,
      behind.map(({ id: applicant }) => ({ ...news, ...times, applicant })),
    );
  }
  const swept = { swept_for: new Date(round.closesAt), swept_at: new Date(now) };
  await db.updateTable('message_marks').set(swept).where('counselling', '=', id).execute();
}

/** Names the cut-off of the round that is open. */
export function deadlineOf(counselling: Counselling): string | undefined {
  const round = currentRound(counselling);
  return round?.state === 'OPEN' ? `${round.number} ${round.closesAt}` : undefined;
}

/** A day before the cut-off, or half way through a window of under two days. */
function reminderTimeOf({ opensAt, closesAt }: Round): Instant {
  const [opens, closes] = [Date.parse(opensAt), Date.parse(closesAt)];
  return new Date(closes - Math.min(WARNING, (closes - opens) / 2)).toISOString();
}
