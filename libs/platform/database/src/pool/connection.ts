import type { Socket } from 'node:net';
import { pipeline } from 'node:stream/promises';
import { setImmediate } from 'node:timers/promises';
import { within } from '@avantan/service';
import pg from 'pg';
import copyStreams from 'pg-copy-streams';
import { withRemedy } from '../connection-settings';

export const ANSWER_LIMIT = 3000;

/** A client whose start and end cannot hang. */
export class Connection extends pg.Client {
  constructor(
    settings: pg.ClientConfig,
    /** The server may go on holding a connection that we have given up. */
    private readonly onAbandoned: () => void = () => undefined,
  ) {
    super(settings);
    // A lost connection fails the query that meets it. Unheard, it would also end the process.
    this.on('error', () => undefined);
  }

  get socket(): Socket {
    return this.connection.stream as Socket;
  }

  override connect(): Promise<this>;
  override connect(done: (error: Error) => void): void;
  override connect(done?: (error: Error) => void): Promise<this> | void {
    const opening = this.promptly(super.connect())
      .then(() => this.prepare())
      .then(
        () => this,
        (error: Error) => Promise.reject(withRemedy(error)),
      );
    if (!done) return opening;
    opening.then(() => (done as () => void)(), done);
  }

  override end(): Promise<void>;
  override end(done: (error: Error) => void): void;
  override end(done?: (error: Error) => void): Promise<void> | void {
    const ending = this.promptly(super.end()).catch(this.onAbandoned);
    if (!done) return ending;
    void ending.then(done as () => void);
  }

  async copy(statement: string, pieces: Iterable<string>): Promise<pg.QueryResult> {
    const stream = this.query(copyStreams.from(statement));
    await pipeline(withPauses(pieces), stream);
    return { command: 'COPY', rowCount: stream.rowCount, oid: 0, fields: [], rows: [] };
  }

  /** For what takes the server no time. The connection does not outlive a failure. */
  promptly<T>(call: Promise<T>): Promise<T> {
    return within(ANSWER_LIMIT, 'PostgreSQL', call).catch((error: unknown) => {
      this.socket.destroy();
      throw error;
    });
  }

  /** Fails the call that is under way, with this cause. */
  abandon(cause: string): void {
    this.socket.destroy(new Error(cause));
    this.onAbandoned();
  }

  private async prepare(): Promise<void> {
    // pg reads times only in this style. PgBouncer keeps the setting for each client.
    const first = `select set_config('datestyle', 'ISO, MDY', false), pg_is_in_recovery() as standby`;
    const { rows } = await this.promptly(this.query<{ standby: boolean }>(first)).catch((error: Error) => {
      // A pooler lets a client in at once, and only then finds that it has no server connection to spare.
      const advice = 'Behind PgBouncer, set pool_mode=transaction or raise default_pool_size.';
      throw new Error(`${error.message} ${advice}`, { cause: error });
    });
    // Even to read from one would show an applicant an old list, and the connection would outlast a failover.
    if (!rows[0]!.standby) return;
    void this.end();
    throw new Error('PostgreSQL is a read-only standby. Promote it, or point DATABASE_URL at the primary.');
  }
}

/** A server that keeps up would otherwise leave this process no turn for its other work. */
async function* withPauses(pieces: Iterable<string>): AsyncGenerator<string> {
  for (const piece of pieces) {
    yield piece;
    await setImmediate();
  }
}
