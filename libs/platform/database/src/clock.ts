import { sql } from 'kysely';
import type { Database } from './tables';

/** The one clock that every process agrees on. Unlike `now()`, it moves on while a transaction waits for a lock. */
export async function databaseTime(db: Database): Promise<string> {
  const { rows } = await sql<{ now: Date }>`select date_trunc('milliseconds', clock_timestamp()) as now`.execute(db);
  return rows[0]!.now.toISOString();
}
