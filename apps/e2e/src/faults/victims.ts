import { eventually, type ServerName } from '@avantan/harness';
import type { Cluster } from '../testing/cluster';
import type { Platform } from '../testing/platform';
import { descendantsOf } from '../testing/processes';
import type { Dice } from './dice';

export interface Strike {
  /** Sends SIGKILL, at once. */
  kill(): void;
  /** Resolves when the victim is running again. */
  revive(): Promise<unknown>;
}

/** By name. Each finds its victim's processes beforehand, so that the kill lands when it is meant to. */
export type Victims = Record<string, (dice: Dice) => Promise<Strike>>;

function killAll(pids: readonly number[]) {
  for (const pid of pids) {
    try {
      process.kill(pid, 'SIGKILL');
    } catch {
      // A child can end between being found and being killed.
    }
  }
}

const withChildren = (pid: number) => [pid, ...descendantsOf(pid).map((child) => child.pid)];

export function clusterVictims(cluster: Cluster): Victims {
  const server = (name: ServerName) => async () => {
    const pids = withChildren(cluster.servers.pid(name));
    return {
      kill: () => killAll(pids),
      revive: () => cluster.servers.stop(name).then(() => cluster.servers.start(name)),
    };
  };
  const service = (name: string) => async (dice: Dice) => {
    const copies = dice.shuffled(cluster.copiesOf(name)).slice(dice.below(2));
    let dying: Promise<unknown>;
    return {
      kill: () => void (dying = Promise.all(copies.map((copy) => copy.stop('SIGKILL')))),
      revive: () => dying.then(() => Promise.all(copies.map((copy) => copy.start()))),
    };
  };
  return {
    ...Object.fromEntries(['gateway', 'applications', 'allocation-worker'].map((name) => [name, service(name)])),
    ...Object.fromEntries((['postgres', 'kafka', 'redis'] as const).map((name) => [name, server(name)])),
  };
}

/** Here it is the supervisor that must bring each part back. */
export function embeddedVictims(platform: Platform): Victims {
  const find = (program: string, other?: number) =>
    eventually(program, () =>
      descendantsOf(platform.process.pid!).find(({ pid, command }) => command.includes(program) && pid !== other),
    );
  const isHealthy = () =>
    fetch(`${platform.url}/health`).then(
      ({ ok }) => ok,
      () => false,
    );

  const part = (program: string) => async () => {
    const { pid } = await find(program);
    const pids = withChildren(pid);
    return { kill: () => killAll(pids), revive: () => find(program, pid).then(() => eventually('health', isHealthy)) };
  };
  return {
    ...Object.fromEntries(['gateway', 'applications', 'allocation-worker'].map((name) => [name, part(`${name}.js`)])),
    postgres: part('bin/postgres'),
    async everything() {
      const pids = withChildren(platform.process.pid!);
      const hasEnded = () => platform.process.signalCode !== null;
      return {
        kill: () => killAll(pids),
        revive: () => eventually('serve to end', hasEnded).then(() => platform.start()),
      };
    },
  };
}
