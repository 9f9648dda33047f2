import type { Attempt, Instant } from '@avantan/counselling';
import type { Database } from '@avantan/database';
import { loggable } from '@avantan/service';
import { sql } from 'kysely';

/** What stands between a closed round and its result. */
export interface RoundWait {
  readonly part: 'LOG' | 'QUEUE' | 'WORKER' | 'ALLOCATION' | 'STORE';
  /** When the attempt began to wait, for this or for anything before it. */
  readonly since: Instant;
  readonly detail: string | null;
}

/** It never fails, so that it cannot hide the failure that it notes. */
export async function noteWait(db: Database, attempt: Attempt, part: RoundWait['part'], error?: Error): Promise<void> {
  const { counselling, cutOff } = attempt;
  const isSame = sql`(old.cut_off, old.attempt) = (excluded.cut_off, excluded.attempt)`;
  await sql`
    insert into round_waits as old (counselling, cut_off, attempt, part, detail, since)
    values (${counselling}, ${cutOff}, ${attempt.attempt}, ${part}, ${error ? wordsOf(error) : null}, clock_timestamp())
    on conflict (counselling) do update set
      cut_off = excluded.cut_off, attempt = excluded.attempt, part = excluded.part, detail = excluded.detail,
      last_failure = case when ${isSame} then old.last_failure end,
      since = case when ${isSame} then old.since else excluded.since end
  `
    .execute(db)
    .catch(() => undefined);
}

/** A try that fails is made again, so the round's own state never tells of it. */
export async function noteFailedTry(
  db: Database,
  { counselling, cutOff, attempt }: Attempt,
  error: Error,
): Promise<void> {
  await db
    .updateTable('round_waits')
    .set({ last_failure: `The last try failed: ${wordsOf(error)}` })
    .where((row) => row.and({ counselling, cut_off: cutOff, attempt }))
    .execute();
}

/** Every attempt first waits for the log, and has no note until that ends or fails. */
export async function readWait(db: Database, attempt: Attempt, closedAt: Instant): Promise<RoundWait> {
  const row = await db
    .selectFrom('round_waits')
    .select([sql<RoundWait['part']>`part`.as('part'), 'detail', 'last_failure', 'since'])
    .where((row) => row.and({ counselling: attempt.counselling, cut_off: attempt.cutOff, attempt: attempt.attempt }))
    .executeTakeFirst();
  const since = row && attempt.attempt > 1 ? row.since.toISOString() : closedAt;
  return { part: row?.part ?? 'LOG', since, detail: row?.detail ?? row?.last_failure ?? null };
}

function wordsOf(error: Error): string {
  const { message, code } = loggable(error);
  return (message || String(code)).replaceAll('\0', '');
}
