import type { Database } from '@avantan/database';
import { sql } from 'kysely';

const [UNIQUE_VIOLATION, DEADLOCK] = ['23505', '40P01'];

/** Work that began beside the applicants has met one of them, or a deadline, and must start again. */
export class Overtaken extends Error {
  static explains(error: unknown): boolean {
    return error instanceof Overtaken || [UNIQUE_VIOLATION, DEADLOCK].includes((error as { code: string }).code);
  }
}

/** Throws if someone waits for a row that this transaction wrote, as an applicant does who appends to the same stream. */
export async function giveWay(trx: Database): Promise<void> {
  const { rows } = await sql`
    select from pg_locks where not granted and transactionid = pg_current_xact_id_if_assigned()::xid
  `.execute(trx);
  if (rows.length > 0) throw new Overtaken();
}
