import { sql } from 'kysely';
import type { Database } from './tables';

/** Names are hashed, so two can share a lock. That costs waiting, never safety. Take locks in this order. */
const SPACES = { migration: 1, change: 6, counselling: 2, application: 3, projection: 4, topic: 5 };

export type LockMode = 'shared' | 'exclusive';

/** Waits for an advisory lock, and holds it until the transaction ends. */
export async function lock(
  trx: Database,
  space: keyof typeof SPACES,
  name: string,
  mode: LockMode = 'exclusive',
): Promise<void> {
  const take = sql.raw(mode === 'shared' ? 'pg_advisory_xact_lock_shared' : 'pg_advisory_xact_lock');
  await sql`select ${take}(${SPACES[space]}, hashtext(${name}))`.execute(trx);
}

/** Makes every wait for a lock, in the rest of the transaction, fail once it has taken as long as is now left until `instant`. */
export async function waitNoLaterThan(trx: Database, instant: string): Promise<void> {
  const left = sql`greatest(1, ceil(1000 * extract(epoch from ${instant}::timestamptz - clock_timestamp())))`;
  await sql`select set_config('lock_timeout', least(${left}, 3600000)::integer::text, true)`.execute(trx);
}

export function isLockTimeout(error: unknown): boolean {
  return (error as { code?: string }).code === '55P03';
}

/** Takes exclusive locks in the order of their hashes, so that two transactions never wait for each other. */
export async function lockAll(trx: Database, space: keyof typeof SPACES, names: readonly string[]): Promise<void> {
  await sql`
    select count(pg_advisory_xact_lock(${SPACES[space]}, hash))
    from (select hashtext(name) as hash from unnest(${names}::text[]) as name order by hash) as sorted
  `.execute(trx);
}

/** Whatever the server's default, each statement must see what was committed while it waited for a lock. */
export function transact<T>(db: Database, work: (trx: Database) => Promise<T>): Promise<T> {
  return db.transaction().setIsolationLevel('read committed').execute(work);
}
