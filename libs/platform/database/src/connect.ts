import {
  CompiledQuery,
  type DatabaseConnection,
  type Driver,
  Kysely,
  PostgresDialect,
  PostgresDriver,
  type TransactionSettings,
} from 'kysely';
import { connectionSettings } from './connection-settings';
import { WatchedPool } from './pool/watched-pool';
import type { Database } from './tables';

export function connect(url: string, connections = 16): Database {
  const pool = new WatchedPool(connectionSettings(url), connections);
  const createDriver = (): Driver => new DurableDriver({ pool });
  return new Kysely({ dialect: Object.assign(new PostgresDialect({ pool }), { createDriver }) });
}

/** A receipt says that a command is on disk, whatever the server's default. A pooler would not keep a session's setting. */
class DurableDriver extends PostgresDriver {
  override async beginTransaction(connection: DatabaseConnection, settings: TransactionSettings): Promise<void> {
    await connection.executeQuery(
      CompiledQuery.raw(`
        start transaction isolation level ${settings.isolationLevel ?? 'read committed'} ${settings.accessMode ?? ''};
        select set_config('synchronous_commit', 'on', true) where current_setting('synchronous_commit') = 'off'`),
    );
  }
}
