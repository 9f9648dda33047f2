import { connectionSettings } from '@avantan/database';
import type { PgQueryResult } from 'bullmq';
import pg from 'pg';

/** A process that freezes within a transaction must soon lose its locks. */
export const BEGIN = `BEGIN ISOLATION LEVEL READ COMMITTED; SET LOCAL idle_in_transaction_session_timeout = '3s'`;

/**
 * One connection that sets nothing beyond a transaction, since a pooler may give the next one to another session.
 * BullMQ's own connections name their schema as they start, which PgBouncer refuses.
 */
export class PostgresSession {
  readonly client: pg.Client;
  private last: Promise<unknown> = Promise.resolve();

  constructor(url: string, ended: AbortSignal) {
    this.client = new pg.Client({ ...connectionSettings(url), pipeline: true });
    // The next query fails too.
    this.client.on('error', () => undefined);
    ended.addEventListener('abort', () => {
      void this.client.end();
      this.client.connection.stream.destroy();
    });
  }

  /** The whole transaction is sent at once, so the server never waits for us while it holds a lock. */
  query<Row>(schema: string, text: string, values: readonly unknown[] = []): Promise<PgQueryResult<Row>> {
    // Jobs are only reminders, and need not wait for a disk or a replica.
    const settings = `SET LOCAL search_path = ${schema}; SET LOCAL synchronous_commit = off; SET LOCAL statement_timeout = '5s'`;
    const transact = async (): Promise<PgQueryResult<Row>> => {
      const { client } = this;
      client.connection.stream.cork();
      const steps = [client.query(`${BEGIN}; ${settings}`), client.query(text, [...values]), client.query('COMMIT')];
      client.connection.stream.uncork();
      await Promise.allSettled(steps);
      return (await Promise.all(steps))[1] as PgQueryResult<Row>;
    };
    // A pooler takes its session back at a transaction's end, so the next must not be on its way by then.
    return (this.last = this.last.then(transact, transact));
  }
}
