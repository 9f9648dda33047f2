import { sql } from 'kysely';
import type { Database } from './tables';

const SLOWEST_READING = 500;

/** The one clock that every process agrees on. Unlike `now()`, it moves on while a transaction waits for a lock. */
export async function databaseTime(db: Database): Promise<string> {
  const { rows } = await sql<{ now: Date }>`select date_trunc('milliseconds', clock_timestamp()) as now`.execute(db);
  return rows[0]!.now.toISOString();
}

/** Tells the database's time without asking it. It runs behind by the time that a reading took to come. */
export class DatabaseClock {
  private offset?: number;

  constructor(private readonly db: Database) {}

  async set(): Promise<void> {
    const asked = performance.now();
    const time = Date.parse(await databaseTime(this.db));
    const answered = performance.now();
    if (this.offset === undefined || answered - asked < SLOWEST_READING) this.offset = time - answered;
  }

  /** `moment` is as `performance.now` counts. */
  at(moment: number): string {
    return new Date(this.offset! + moment).toISOString();
  }
}
