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
import { histories } from './migrations/009-histories';
import { notes } from './migrations/010-notes';
import { people } from './migrations/011-people';
import { messages } from './migrations/012-messages';
import { proofs } from './migrations/013-proofs';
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
  '009-histories': histories,
  '010-notes': notes,
  '011-people': people,
  '012-messages': messages,
  '013-proofs': proofs,
};

/**
 * Safe when several processes start together. Needs two connections. A database that a later release has migrated is
 * left as it is, so that an upgrade can be undone.
 */
export async function migrate(db: Database): Promise<void> {
  const applied = await appliedTo(db);
  if (Object.keys(MIGRATIONS).every((name) => applied.includes(name))) return;

  const migrations = Object.entries(MIGRATIONS).map(([name, statements]) => {
    const up = async (trx: Database): Promise<void> => void (await sql.raw(statements).execute(trx));
    return [name, { up }] as const;
  });
  const migrator = new Migrator({
    db,
    provider: { getMigrations: () => Promise.resolve(Object.fromEntries(migrations)) },
  });

  // The migrator has a lock of its own, but creates its own tables before it takes it.
  const { error } = await transact<{ error?: unknown }>(db, async (trx) => {
    await lock(trx, 'migration', '');
    const isDone = (await appliedTo(db)).length >= migrations.length;
    return isDone ? {} : migrator.migrateToLatest();
  });
  if (error)
    throw new Error(`The database cannot be brought up to date: ${(error as Error).message}`, { cause: error });
}

async function appliedTo(db: Database): Promise<string[]> {
  const { rows: tables } = await sql`select where to_regclass('kysely_migration') is not null`.execute(db);
  if (tables.length === 0) return [];
  const { rows } = await sql<{ name: string }>`select name from kysely_migration`.execute(db);
  return rows.map(({ name }) => name);
}
