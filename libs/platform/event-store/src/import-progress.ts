import type { Database } from '@avantan/database';
import { sql } from 'kysely';

/** An import is one transaction, so its progress is noted beside it, where every gateway can read it. */
export interface ImportProgress {
  readonly stage: 'READING' | 'CHECKING' | 'STORING';
  /** Of that stage, from 0 to 1. */
  readonly done: number;
}

export async function noteImportProgress(db: Database, counselling: string, progress: ImportProgress): Promise<void> {
  const note = { ...progress, noted_at: sql<string>`clock_timestamp()` };
  await db
    .insertInto('import_progress')
    .values({ counselling, ...note })
    .onConflict((conflict) => conflict.column('counselling').doUpdateSet(note))
    .execute();
}

export async function forgetImportProgress(db: Database, counselling: string): Promise<void> {
  await db.deleteFrom('import_progress').where('counselling', '=', counselling).execute();
}

/** An old note was left by a process that died. */
export function readImportProgress(db: Database, counselling: string): Promise<ImportProgress | undefined> {
  return db
    .selectFrom('import_progress')
    .select([sql<ImportProgress['stage']>`stage`.as('stage'), 'done'])
    .where('counselling', '=', counselling)
    .where(sql<boolean>`noted_at > clock_timestamp() - interval '30 seconds'`)
    .executeTakeFirst();
}
