import { EventEmitter } from 'node:events';
import { logger } from '@avantan/service';
import {
  assertSchemaCompatibility,
  BULLMQ_MAJOR_VERSION,
  DEFAULT_SCHEMA,
  LATEST_SCHEMA_VERSION,
  type PgQueryable,
  type PostgresConnection,
  PostgresQueueBackend,
  runMigrations,
  SchemaMigrationRequiredError,
  SchemaVersionMismatchError,
} from 'bullmq';
import type pg from 'pg';
import type { Backend } from './backend';
import { BEGIN, PostgresSession } from './postgres-session';

export function postgresBackend(url: string): Backend {
  return async (ended) => {
    const session = new PostgresSession(url, ended);
    const { client } = session;
    await client.connect();
    const schema = await prepare(client, DEFAULT_SCHEMA).catch((error: unknown) => {
      if (!(error instanceof SchemaVersionMismatchError)) throw error;
      logger.warn("a later release has changed BullMQ's tables, so copies of this one keep their jobs apart");
      return prepare(client, `${DEFAULT_SCHEMA}_${BULLMQ_MAJOR_VERSION}`);
    });

    const pool: PgQueryable = { query: (text, values) => session.query(schema, text, values) };
    const listener = (await isPooled(client)) ? deafListener() : listenerOn(client, pool);
    // All that BullMQ asks of a connection that it does not own.
    const connection = {
      pool,
      schema,
      waitUntilReady: () => Promise.resolve(),
      getListenClient: () => Promise.resolve(listener),
    } as PostgresConnection;
    return {
      options: { connection: url },
      factory: (name, options) => new PostgresQueueBackend(connection, name, { ...options, connection: url }, false),
      check: () => assertSchemaCompatibility(pool, schema),
    };
  };
}

/** Looks before it migrates, since migrating takes locks even when there is nothing to do. */
async function prepare(client: pg.Client, schema: string): Promise<string> {
  const version = await assertSchemaCompatibility(client, schema).catch((error: Error) =>
    error instanceof SchemaMigrationRequiredError ? 0 : Promise.reject(error),
  );
  const query = (text: string, values?: unknown[]): Promise<unknown> =>
    client.query(text === 'BEGIN' ? BEGIN : text, values);
  if (version < LATEST_SCHEMA_VERSION) await runMigrations({ query } as PgQueryable, schema);
  return schema;
}

/** A pooler makes up the process number that it gives its client. */
async function isPooled(client: pg.Client): Promise<boolean> {
  const { rows } = await client.query<{ pid: number }>('SELECT pg_backend_pid() AS pid');
  return rows[0]!.pid !== (client as { processID?: number }).processID;
}

/** Behind a pooler, `LISTEN` would stay with a session that is soon somebody else's. Workers look every second anyway. */
function deafListener(): object {
  return Object.assign(new EventEmitter(), { query: () => Promise.resolve() });
}

function listenerOn(client: pg.Client, pool: PgQueryable): object {
  const listener = Object.assign(new EventEmitter(), pool);
  client.on('notification', (message) => listener.emit('notification', message));
  return listener;
}
