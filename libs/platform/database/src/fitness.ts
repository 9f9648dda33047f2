import { logger } from '@avantan/service';
import { sql } from 'kysely';
import type { Database } from './tables';

/** Rejects unless a command could be committed now. */
export async function checkWritable(db: Database): Promise<void> {
  // A read-only server refuses the statement, though it would change nothing.
  const { rows } = await sql`
    with nothing as (update store_identity set id = id where false)
    select from pg_stat_activity
    where datname = current_database() and wait_event = 'SyncRep' and clock_timestamp() - query_start > interval '3 seconds'
  `.execute(db);
  if (rows.length > 0) throw new Error('Commits are waiting for a synchronous replica that does not answer.');
}

export interface Durability {
  /** A commit is on this server's disk before it is acknowledged. */
  readonly isOnDisk: boolean;
  /** And on a replica's. */
  readonly isReplicated: boolean;
  readonly hasReplicas: boolean;
}

export async function readDurability(db: Database): Promise<Durability> {
  const { rows } = await sql<Durability>`
    select current_setting('fsync') = 'on' as "isOnDisk",
      current_setting('synchronous_standby_names') <> '' and current_setting('synchronous_commit') <> 'local' as "isReplicated",
      exists (select from pg_stat_replication) as "hasReplicas"
  `.execute(db);
  return rows[0]!;
}

/** Says what the server's settings take from a receipt's promise. */
export async function warnOfDurability(db: Database): Promise<void> {
  const { isOnDisk, isReplicated, hasReplicas } = await readDurability(db);
  if (!isOnDisk)
    logger.error('PostgreSQL has fsync off, so a loss of power can lose acknowledged commands. Turn it on.');
  if (hasReplicas && !isReplicated) {
    logger.warn(
      'No replica of PostgreSQL is synchronous, so a failover can lose acknowledged commands. Set synchronous_standby_names, and synchronous_commit to on.',
    );
  }
}
