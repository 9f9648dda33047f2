import type { BrokerName, Wire } from '@avantan/harness';
import { SERVICES } from '../testing/compose';
import { freezeAllocation, freezeHoldingLock } from './ambushes';
import { leaderOf, untilBrokersAreInSync } from './brokers';
import type { Fault, Strike } from './fault';
import type { FragileCluster } from './fragile-cluster';
import { freeze, kill } from './strikes';

const spares = 'saves and rounds';
const LOST_LEADER = { kind: 'lost leader', phases: ['submissions', 'cut-off', 'allocation'], spares } as const;

export const CLUSTER_FAULTS: Fault<FragileCluster>[] = [
  ...SERVICES.map(killCopies),
  { kind: 'kill', part: 'postgres', aim: ({ postgres }) => kill([postgres.pid], () => postgres.restart()) },
  { kind: 'kill', part: 'kafka', aim: (cluster) => killBrokers(cluster, ...cluster.servers.brokers) },
  {
    kind: 'kill',
    part: 'redis',
    aim: ({ redis: { primary } }) =>
      kill([primary.pid('redis')], () => primary.kill('redis').then(() => primary.start('redis'))),
  },

  ...SERVICES.map(freezeCopy),
  {
    kind: 'freeze',
    part: 'allocation process',
    phases: ['allocation'],
    spares,
    aim: (cluster) => freezeAllocation(cluster, 'alone'),
  },
  { kind: 'freeze', part: 'postgres', aim: ({ postgres }) => freeze(postgres.pid) },
  {
    kind: 'freeze',
    part: 'kafka broker',
    spares,
    async aim(cluster, { dice }) {
      await untilBrokersAreInSync(cluster);
      return freeze(cluster.servers.pid(dice.pick(cluster.servers.brokers)));
    },
  },
  { kind: 'freeze', part: 'redis', spares: 'saves', aim: ({ redis }) => freeze(redis.primary.pid('redis')) },

  { kind: 'silence', part: 'postgres', aim: ({ postgres }) => silence([postgres.wire]) },
  { kind: 'silence', part: 'redis', aim: ({ redis }) => silence([redis.wire]) },
  { kind: 'silence', part: 'kafka', aim: ({ servers }) => silence(servers.brokers.map((name) => servers.wire(name))) },
  { kind: 'silence', part: 'applications', aim: ({ applicationsWires }) => silence(applicationsWires) },

  {
    kind: 'synchronous failover',
    part: 'postgres',
    async aim({ postgres }) {
      await postgres.addReplica({ synchronous: true });
      return { land: () => postgres.failOver() };
    },
  },
  {
    kind: 'lagging failover',
    part: 'postgres',
    async aim({ postgres }, { onRewind }) {
      await postgres.addReplica();
      await postgres.holdBack();
      return { land: () => postgres.failOver(onRewind) };
    },
  },
  {
    kind: 'failover',
    part: 'redis',
    async aim({ redis }) {
      await redis.replicate();
      return { land: () => redis.failOver() };
    },
  },

  {
    ...LOST_LEADER,
    part: 'kafka, killed',
    aim: async (cluster, scene) => killBrokers(cluster, await leaderOf(cluster, scene)),
  },
  {
    ...LOST_LEADER,
    part: 'kafka, frozen',
    aim: async (cluster, scene) => freeze(cluster.servers.pid(await leaderOf(cluster, scene))),
  },
];

/** One copy, or both. */
function killCopies(part: string): Fault<FragileCluster> {
  return {
    kind: 'kill',
    part,
    aim(cluster, { dice }) {
      const copies = dice.shuffled(cluster.copiesOf(part)).slice(dice.below(2));
      let dying: Promise<unknown>;
      return {
        land: () => void (dying = Promise.all(copies.map((copy) => copy.stop('SIGKILL')))),
        lift: () => dying.then(() => Promise.all(copies.map((copy) => copy.start()))),
      };
    },
  };
}

function freezeCopy(part: string): Fault<FragileCluster> {
  return {
    kind: 'freeze',
    part,
    spares,
    aim(cluster, { dice, phase }) {
      if (part === 'allocation-worker' && phase === 'allocation') return freezeAllocation(cluster, 'with its worker');
      const pid = dice.pick(cluster.copiesOf(part)).process.pid!;
      return part === 'applications' && phase === 'submissions' ? freezeHoldingLock(cluster, pid) : freeze(pid);
    },
  };
}

function killBrokers({ servers }: FragileCluster, ...names: BrokerName[]) {
  const pids = names.map((name) => servers.pid(name));
  return kill(pids, () => servers.kill(...names).then(() => servers.start(...names)));
}

function silence(wires: readonly Wire[]): Strike {
  return { land: () => wires.forEach((wire) => wire.silence()) };
}
