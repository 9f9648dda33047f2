import { setTimeout as sleep } from 'node:timers/promises';
import { eventually } from '@avantan/harness';
import { sql } from 'kysely';
import type { Cluster } from '../testing/cluster';
import { descendantsOf, signalAll, ticksOf } from '../testing/processes';
import type { Strike } from './fault';
import { isARoundWaiting } from './store';
import { freeze } from './strikes';

const TRIES = 40;
const BUSY_TICKS = 3;

const STOPPED_HOLDERS = sql`
  select from pg_locks join pg_stat_activity using (pid)
  where locktype = 'advisory' and mode = 'ShareLock' and granted
    and wait_event = 'ClientRead' and state_change < clock_timestamp() - interval '40 ms'`;

/** Stops a copy of the applications service again and again, until it is caught with a counselling's shared lock. */
export function freezeHoldingLock(cluster: Cluster, pid: number): Strike {
  return {
    land: () =>
      cluster.withDatabase(async (db) => {
        for (let tries = 1; ; tries++) {
          signalAll([pid], 'SIGSTOP');
          const at = Date.now();
          await sleep(60);
          if ((await STOPPED_HOLDERS.execute(db)).rows.length > 0) return { at, on: 'holding a lock' };
          if (tries === TRIES) return { at, on: 'holding no lock' };
          signalAll([pid], 'SIGCONT');
          await sleep(20 + tries);
        }
      }),
    lift: () => signalAll([pid], 'SIGCONT'),
  };
}

/** Waits for a worker's child to take the job, which shows in the processor time that it uses. */
export function freezeAllocation(cluster: Cluster, how: 'alone' | 'with its worker'): Strike {
  const workers = cluster.copiesOf('allocation-worker').map(({ process }) => process.pid!);
  const children = () => workers.flatMap((worker) => descendantsOf(worker));
  const idle = new Map(children().map(({ pid }) => [pid, ticksOf(pid)]));
  let frozen: ReturnType<typeof freeze> | undefined;
  return {
    async land() {
      const busy = await eventually('an allocation to begin', () =>
        children().find(({ pid }) => ticksOf(pid) - (idle.get(pid) ?? 0) >= BUSY_TICKS),
      );
      signalAll([busy.pid], 'SIGSTOP');
      const at = Date.now();
      (frozen = freeze(how === 'alone' ? busy.pid : busy.parent)).land();
      return { at, on: (await isARoundWaiting(cluster)) ? 'with a job' : 'with its job done' };
    },
    lift: () => frozen?.lift(),
  };
}
