import { logger } from '@avantan/service';
import type pg from 'pg';
import { Connection } from './connection';

interface Session {
  readonly name: string;
  /** It has nothing to do until its client reads or writes. */
  readonly awaitsClient: boolean;
  /** Set if it keeps others from a lock while its client does nothing. It changes with the client's next call. */
  readonly stall: string | null;
  readonly pid: number;
}

/** The end of the name of each of our connections: its pool, and its number there. */
const OURS = 'avantan:(\\w+):\\d+$';

// A holder may pause for 3 seconds, or for half as long as its transaction had been at work: deciding on a national roll
// blocks a process for longer, but only after reading it.
const HAS_STOPPED = `wait_event_type = 'Client'
  and clock_timestamp() - state_change > greatest(interval '3 seconds', (state_change - xact_start) / 2)`;

// Copies from before 0.3.0 have no names, and are known by their locks.
const SESSIONS = `
  select pid, application_name as name, wait_event_type is not distinct from 'Client' as "awaitsClient",
    case when ${HAS_STOPPED}
      and pid in (select unnest(pg_blocking_pids(pid)) from pg_stat_activity where wait_event_type = 'Lock')
      and (application_name ~ '${OURS}' or pid in (select pid from pg_locks where locktype = 'advisory'))
    then pid || ' ' || state_change end as stall
  from pg_stat_activity where datname = current_database() and usename = session_user`;

// What else a stopped process has left, or waits for, goes too, or each would take the lock in turn. A commit that waits
// for a replica stays: ending it would show its events to others before they are safe.
const END = `
  select pg_terminate_backend(pid) from pg_stat_activity
  where datname = current_database() and usename = session_user and wait_event is distinct from 'SyncRep' and (
    pid = any($1) or application_name = any($2)
    or substring(application_name from '${OURS}') = any($3)
      and xact_start is not null and (wait_event_type = 'Lock' or ${HAS_STOPPED}))`;

/**
 * Asks the server, over a new connection, what it is doing. No time limit can tell a silent connection from a long
 * statement, and none of the server's own ends a client that stopped in the middle of one.
 */
export class Lookout {
  /** Names of our connections that the server may still hold. */
  readonly abandoned = new Set<string>();
  private stalls = new Set<string>();

  constructor(
    private readonly settings: pg.ClientConfig,
    private readonly pool: string,
  ) {}

  /** Takes locks from holders that have stopped, and returns the names of the connections that the server is working for. */
  async look(): Promise<Set<string>> {
    const connection = await new Connection(this.settings).connect();
    try {
      const { rows } = await connection.promptly(connection.query<Session>(SESSIONS));
      // Seen twice, since a long statement also waits for its client now and then.
      const stopped = rows.filter(({ stall }) => stall !== null && this.stalls.has(stall));
      this.stalls = new Set(rows.flatMap(({ stall }) => stall ?? []));
      if (stopped.length > 0 || this.abandoned.size > 0) await this.end(connection, stopped);
      return new Set(rows.filter(({ awaitsClient }) => !awaitsClient).map(({ name }) => name));
    } finally {
      void connection.end();
    }
  }

  private async end(connection: Connection, stopped: readonly Session[]): Promise<void> {
    const names = [...this.abandoned];
    const pools = stopped.flatMap(({ name }) => new RegExp(OURS).exec(name)?.[1] ?? []);
    const others = pools.filter((pool) => pool !== this.pool);
    await connection.promptly(connection.query(END, [stopped.map(({ pid }) => pid), names, others]));
    for (const name of names) this.abandoned.delete(name);
    for (const { name, pid } of stopped)
      logger.warn({ holder: name, backend: pid }, 'ended a transaction whose holder had stopped while others waited');
  }
}
