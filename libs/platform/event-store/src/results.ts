import type { Attempt, Doubt, RoundResult, Verdict } from '@avantan/counselling';
import { type Database, transact } from '@avantan/database';
import type { Seat, SeatStatus } from '@avantan/market';
import type { Comparison, Override } from '@avantan/verifier';
import { type RawBuilder, sql } from 'kysely';
import { closingIdOf } from './read-counsellings';

/** A round against the one before, for operators. */
export interface Review extends Comparison {
  readonly overrides: readonly Override[];
  /** Those that would have seated one more applicant. Releases up to 0.3.0 left it out. */
  readonly rowsWithRoom?: readonly Seat[];
  /** Releases up to 0.4.0 left it out. */
  readonly doubts?: readonly Doubt[];
}

/** What it takes to show anyone her place under a round's roots. */
export interface Commitment {
  /** Each salt is made from it. */
  readonly secret: string;
  /** The hashes of the applicants' records, in the order of the tree, end to end in base64. */
  readonly leaves: string;
  /** The programmes' records. */
  readonly closingRanks: readonly string[];
}

/** It has a commitment just if its summary has roots. */
export type Result = RoundResult & { readonly review: Review; readonly commitment: Commitment };

/** The first result of an attempt stands; storing another does nothing. */
export async function storeResult(
  db: Database,
  attempt: Attempt,
  result: Partial<Result> & { failure?: string },
): Promise<void> {
  const json = (part: unknown): string => JSON.stringify(part ?? null);
  await db
    .insertInto('results')
    .values({
      counselling: attempt.counselling,
      cut_off: attempt.cutOff,
      attempt: attempt.attempt,
      verdict: json({ summary: result.summary, failure: result.failure }),
      allocation: json(result.allocation),
      changes: json(result.changes),
      announcements: json(result.announcements),
      review: json(result.review),
      commitment: json(result.commitment),
    })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

/** As `storeResult`, unless the cut-off that it was made for has since been lost in a rewind. Its version may be another's by now. */
export function storeResultOf(
  db: Database,
  closingId: string,
  attempt: Attempt,
  result: Parameters<typeof storeResult>[2],
): Promise<void> {
  return transact(db, async (trx) => {
    if ((await closingIdOf(trx, attempt)) === closingId) await storeResult(trx, attempt, result);
  });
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

/** Part of the result of an allocated cut-off. */
export function readResult<Part extends Exclude<keyof Result, 'summary'>>(
  db: Database,
  counselling: string,
  cutOff: number,
  part: Part,
): Promise<Result[Part]> {
  return readPart(db, counselling, cutOff, sql.ref(part));
}

/** Without the allotments, which are most of an allocation. */
export function readSeatStatus(db: Database, counselling: string, cutOff: number): Promise<SeatStatus[]> {
  return readPart(db, counselling, cutOff, sql`allocation -> 'seatStatus'`);
}

/** Null for a result that does not have them. */
export function readRowsWithRoom(db: Database, counselling: string, cutOff: number): Promise<Seat[] | null> {
  return readPart(db, counselling, cutOff, sql`review -> 'rowsWithRoom'`);
}

/** Only a failure is retried, so the last attempt is the one that succeeded. */
async function readPart<T>(db: Database, counselling: string, cutOff: number, part: RawBuilder<unknown>): Promise<T> {
  const row = await db
    .selectFrom('results')
    .select(part.as('part'))
    .where('counselling', '=', counselling)
    .where('cut_off', '=', cutOff)
    .orderBy('attempt', 'desc')
    .limit(1)
    .executeTakeFirstOrThrow();
  return row.part as T;
}
