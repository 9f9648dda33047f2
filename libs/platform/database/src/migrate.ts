import { Migrator, sql } from 'kysely';
import { lock, transact } from './locks';
import { store } from './migrations/001-store';
import { log } from './migrations/002-log';
import { projections } from './migrations/003-projections';
import { shipments } from './migrations/004-shipments';
import { audit } from './migrations/005-audit';
import { importProgress } from './migrations/006-import-progress';
import { revocations } from './migrations/007-revocations';
import { sources } from './migrations/008-sources';
import type { Database } from './tables';

/** A released migration never changes, and a new one only adds. */
const MIGRATIONS = {
  '001-store': store,
  '002-log': log,
  '003-projections': projections,
  '004-shipments': shipments,
  '005-audit': audit,
  '006-import-progress': importProgress,
  '007-revocations': revocations,
  '008-sources': sources,
};

/** Safe when several processes start together. Needs two connections. */
export async function migrate(db: Database): Promise<void> {
  const migrations = Object.entries(MIGRATIONS).map(([name, statements]) => {
    const up = async (trx: Database): Promise<void> => void (await sql.raw(statements).execute(trx));
    return [name, { up }] as const;
  });
  const migrator = new Migrator({
    db,
    provider: { getMigrations: () => Promise.resolve(Object.fromEntries(migrations)) },
  });

  // The migrator has a lock of its own, but creates its own tables before it takes it.
  const { error } = await transact(db, async (trx) => {
    await lock(trx, 'migration', '');
    return migrator.migrateToLatest();
  });
  if (error)
    throw new Error(`The database cannot be brought up to date: ${(error as Error).message}`, { cause: error });
}
