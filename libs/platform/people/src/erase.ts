import { type Database, transact } from '@avantan/database';
import { sql } from 'kysely';

export interface Erasable {
  readonly people: number;
  readonly notes: number;
}

export interface Whose {
  readonly counselling: string;
  /** Left out: everyone's. */
  readonly applicant?: string;
}

export function countErasable(db: Database, whose: Whose): Promise<Erasable> {
  return overErasable(db, whose, 'count');
}

/** Deletes names, contacts and what officers and applicants wrote. Seats, lists and results do not change. */
export function erase(db: Database, whose: Whose): Promise<Erasable> {
  return transact(db, (trx) => overErasable(trx, whose, 'delete'));
}

async function overErasable(
  db: Database,
  { counselling, applicant }: Whose,
  act: 'count' | 'delete',
): Promise<Erasable> {
  const rowsIn = async (table: string, column: string): Promise<number> => {
    const hers = applicant === undefined ? sql`true` : sql`${sql.ref(column)} = ${applicant}`;
    const rows = sql`from ${sql.table(table)} where counselling = ${counselling} and ${hers}`;
    const found = act === 'delete' ? sql`delete ${rows} returning 1` : sql`select ${rows}`;
    const counted = await sql<{ n: number }>`with found as (${found}) select count(*)::int as n from found`.execute(db);
    return counted.rows[0]!.n;
  };
  return { people: await rowsIn('people', 'applicant'), notes: await rowsIn('notes', 'stream') };
}
