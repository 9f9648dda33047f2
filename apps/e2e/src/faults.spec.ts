import { describeWithServers } from '@avantan/harness';
import { Dice } from './faults/dice';
import { FaultRun } from './faults/fault-run';
import { clusterVictims, embeddedVictims } from './faults/victims';
import { Cluster } from './testing/cluster';
import { Platform } from './testing/platform';

const FAULTS = Number(process.env.FAULTS ?? 6);
const SEED = Number(process.env.FAULT_SEED ?? 1);
const TIME_LIMIT = 240_000 + FAULTS * 30_000;
const PROMISE = `loses nothing and publishes each round once, whole and right, through ${FAULTS} faults`;

async function expectToSurvive(run: FaultRun) {
  await run.run(FAULTS);
  expect(run.totals.faults).toBeGreaterThanOrEqual(FAULTS);
  expect(run.totals.acknowledged).toBeGreaterThan(FAULTS);
  if (process.env.FAULTS)
    process.stderr.write(`${JSON.stringify({ seed: SEED, ...run.totals, landed: run.faults }, null, 2)}\n`);
}

describe('embedded', () => {
  let platform: Platform;
  beforeAll(() => (platform = new Platform()).start());
  afterAll(() => platform.discard());

  it(PROMISE, () => expectToSurvive(new FaultRun(platform, embeddedVictims(platform), new Dice(SEED), [])), TIME_LIMIT);
});

describeWithServers('cluster', () => {
  let cluster: Cluster;
  beforeAll(() => (cluster = new Cluster()).start(2), 300_000);
  afterAll(() => cluster.discard());

  it(
    PROMISE,
    () =>
      expectToSurvive(
        new FaultRun(cluster, clusterVictims(cluster), new Dice(SEED), ['--kafka', cluster.servers.env.KAFKA_BROKERS!]),
      ),
    TIME_LIMIT,
  );
});
