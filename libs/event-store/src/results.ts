import type { Attempt, RoundResult, Verdict } from '@avantan/counselling';
import type { Database } from '@avantan/database';
import { sql } from 'kysely';

/** The first result of an attempt stands; storing another does nothing. */
export async function storeResult(
  db: Database,
  attempt: Attempt,
  result: RoundResult | { failure: string },
): Promise<void> {
  const success = 'failure' in result ? undefined : result;
  await db
    .insertInto('results')
    .values({
      counselling: attempt.counselling,
      cut_off: attempt.cutOff,
      attempt: attempt.attempt,
      verdict: JSON.stringify(success ? { summary: success.summary } : result),
      allocation: JSON.stringify(success?.allocation ?? null),
      changes: JSON.stringify(success?.changes ?? null),
      announcements: JSON.stringify(success?.announcements ?? null),
    })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

export async function readVerdict(
  db: Database,
  { counselling, cutOff, attempt }: Attempt,
): Promise<Verdict | undefined> {
  const row = await db
    .selectFrom('results')
    .select(sql<Verdict>`verdict`.as('verdict'))
    .where('counselling', '=', counselling)
    .where('cut_off', '=', cutOff)
    .where('attempt', '=', attempt)
    .executeTakeFirst();
  return row?.verdict;
}

/** Part of the result of an allocated cut-off. Only a failure is retried, so the last attempt is the one that succeeded. */
export async function readResult<Part extends Exclude<keyof RoundResult, 'summary'>>(
  db: Database,
  counselling: string,
  cutOff: number,
  part: Part,
): Promise<RoundResult[Part]> {
  const row = await db
    .selectFrom('results')
    .select(sql.ref(part).as('part'))
    .where('counselling', '=', counselling)
    .where('cut_off', '=', cutOff)
    .orderBy('attempt', 'desc')
    .limit(1)
    .executeTakeFirstOrThrow();
  return row.part as RoundResult[Part];
}
