import { randomBytes } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { logger, within } from '@avantan/service';
import type { PostgresPool, PostgresPoolClient } from 'kysely';
import pg from 'pg';
import { ANSWER_LIMIT, Connection } from './connection';
import { Loan } from './loan';
import { Lookout } from './lookout';

const BEAT = 250;
const ASK_AFTER = 1000;
const LONGEST_STATEMENT = 15 * 60_000;
const LONGEST_QUEUE = 2 * ANSWER_LIMIT;
const READ_ONLY = '25006';
/** PostgreSQL's code, and PgBouncer's, for having no room for another client. */
const FULL = ['53300', '08P01'];

/** A pool in which no call waits on a server that is not working on it. A connection that failed so is never used again. */
export class WatchedPool implements PostgresPool {
  private readonly pool: pg.Pool;
  private readonly lookout: Lookout;
  private readonly names = new Map<Connection, string>();
  private readonly idle = new WeakSet<Connection>();
  private readonly loans = new Set<Loan>();
  private readonly beating = setInterval(() => this.beat(), BEAT).unref();
  private isLooking = false;
  private failedLooks = 0;

  constructor(settings: pg.ClientConfig, max: number) {
    const id = randomBytes(4).toString('hex');
    const { names } = this;
    const { abandoned } = (this.lookout = new Lookout(settings, id));
    let opened = 0;
    class Named extends Connection {
      constructor() {
        const name = `${settings.application_name?.slice(0, 32) ?? ''} avantan:${id}:${++opened}`.trim();
        super({ ...settings, application_name: name }, () => void abandoned.add(name));
        names.set(this, name);
        this.once('end', () => names.delete(this));
      }
    }
    this.pool = new pg.Pool({ max, Client: Named }).on('error', () => undefined);
  }

  async connect(): Promise<PostgresPoolClient> {
    const client = await this.take();
    const loan = new Loan(client as unknown as Connection);
    this.loans.add(loan);
    this.idle.delete(loan.connection);
    const query = (text: string, values: unknown[]): Promise<pg.QueryResult> =>
      loan.query(text, values).catch((error: pg.DatabaseError) => {
        // A primary can be made read-only for a switchover, and a new connection may find the next.
        if (error.code === READ_ONLY) this.abandon([loan], error.message);
        throw error;
      });
    const release = (isSpoilt?: boolean): void => {
      this.loans.delete(loan);
      this.idle.add(loan.connection);
      client.release(isSpoilt || loan.connection.socket.destroyed);
    };
    return { query, release } as unknown as PostgresPoolClient;
  }

  async end(): Promise<void> {
    await this.pool.end();
    clearInterval(this.beating);
  }

  private take(): Promise<pg.PoolClient> {
    const isAtHand = this.pool.idleCount > this.pool.waitingCount;
    const taking = this.pool.connect();
    if (isAtHand) return taking;
    return within(LONGEST_QUEUE, 'PostgreSQL', taking).catch((error: unknown) => {
      taking.then(
        (late) => late.release(),
        () => undefined,
      );
      throw error;
    });
  }

  private beat(): void {
    for (const loan of this.loans) loan.pass(BEAT);
    const waiting = [...this.loans].filter(({ unanswered }) => unanswered >= ASK_AFTER);
    if (this.isLooking || (waiting.length === 0 && this.lookout.abandoned.size === 0)) return;
    this.isLooking = true;
    void this.look(waiting).finally(() => (this.isLooking = false));
  }

  private async look(waiting: readonly Loan[]): Promise<void> {
    const marked = waiting.map((loan) => ({ loan, isUnanswered: loan.mark() }));
    const served = await this.served();
    // An answer that the server had just sent can still be on its way.
    for (let beat = 0; beat < 2; beat++) await sleep(BEAT, undefined, { ref: false });
    const silent = marked
      .filter(({ isUnanswered }) => isUnanswered())
      .map(({ loan }) => loan)
      .filter((loan) => loan.unanswered > LONGEST_STATEMENT || served?.has(this.names.get(loan.connection)!) === false);
    if (silent.length === 0) return;
    logger.warn({ connections: silent.length }, 'PostgreSQL went silent; its connections are being replaced');
    this.abandon(silent, 'PostgreSQL stopped answering.');
  }

  /** Undefined if that cannot be told: the server is full, or missed it just once. */
  private async served(): Promise<Set<string> | undefined> {
    try {
      const served = await this.lookout.look();
      this.failedLooks = 0;
      return served;
    } catch (error) {
      return FULL.includes((error as pg.DatabaseError).code ?? '') || ++this.failedLooks < 2 ? undefined : new Set();
    }
  }

  /** Those that lie idle lead to the same place, and would each cost a caller the same wait. */
  private abandon(loans: readonly Loan[], cause: string): void {
    const idle = [...this.names.keys()].filter((connection) => this.idle.has(connection));
    for (const connection of [...loans.map((loan) => loan.connection), ...idle]) connection.abandon(cause);
  }
}
