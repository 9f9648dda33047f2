import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describeWithServers } from '@avantan/harness';
import { CLUSTER_FAULTS } from './faults/cluster-faults';
import { Dice } from './faults/dice';
import { EMBEDDED_FAULTS } from './faults/embedded-faults';
import type { Stage } from './faults/fault';
import { FaultRun } from './faults/fault-run';
import { FragileCluster } from './faults/fragile-cluster';
import { FragilePlatform } from './faults/fragile-platform';
import { chosenFaults, deal, oneOfEachKind } from './faults/plan';
import { Report } from './faults/report';

/** How many, in both modes together. Unset, each mode gets one of each kind, and no time limit is enforced. */
const FAULTS = Number(process.env.FAULTS ?? 0);
const SEED = Number(process.env.FAULT_SEED ?? 1);
/** A pattern for the likes of "cluster freeze: postgres in allocation". */
const ONLY = new RegExp(process.env.FAULT_ONLY ?? '');
/** The least that a freeze lasts, in seconds. Each part goes through them all. */
const SPELLS = (process.env.FAULT_SECONDS ?? (FAULTS ? '2,2,2,2,17,35' : '2')).split(',').map(Number);

const PROMISE = 'loses nothing, keeps answering, and publishes each round once, whole and right';
const TIME_LIMIT = 900_000 + FAULTS * 60_000;

const MODES = {
  embedded: chosenFaults('embedded', EMBEDDED_FAULTS, ONLY),
  cluster: chosenFaults('cluster', CLUSTER_FAULTS, ONLY),
};
if (Object.values(MODES).flat().length === 0) throw new Error(`No fault matches FAULT_ONLY, ${ONLY}.`);

async function expectToSurvive(mode: keyof typeof MODES, stage: Stage) {
  const dice = new Dice(SEED);
  const faults = FAULTS ? MODES[mode] : oneOfEachKind(MODES[mode], dice);
  const count = FAULTS ? Math.ceil((FAULTS * faults.length) / Object.values(MODES).flat().length) : faults.length;
  const report = new Report(FAULTS > 0);
  try {
    await new FaultRun(stage, dice, report).run(deal(faults, count, SPELLS, dice));
    expect(report.breaches).toEqual([]);
    expect(report.totals.faults).toBe(count);
  } catch (error) {
    const folder = mkdtempSync(join(tmpdir(), `avantan-faults-${mode}-`));
    for (const [file, text] of Object.entries(stage.logs())) writeFileSync(join(folder, file), text);
    process.stderr.write(`The services' logs are in ${folder}\n`);
    throw error;
  } finally {
    const { summary } = report;
    const text = FAULTS
      ? JSON.stringify({ mode, seed: SEED, ...summary }, null, 2)
      : JSON.stringify({ mode, faults: Object.keys(summary.faults), worst: summary.worst });
    process.stderr.write(`${text}\n`);
  }
}

(MODES.embedded.length > 0 ? describe : describe.skip)('embedded', () => {
  let platform: FragilePlatform;
  beforeAll(() => (platform = new FragilePlatform()).start());
  afterAll(() => platform.discard());

  it(PROMISE, () => expectToSurvive('embedded', platform.stage), TIME_LIMIT);
});

(MODES.cluster.length > 0 ? describeWithServers : describe.skip)('cluster', () => {
  let cluster: FragileCluster;
  beforeAll(() => (cluster = new FragileCluster()).start(), 300_000);
  afterAll(() => cluster.discard());

  it(PROMISE, () => expectToSurvive('cluster', cluster.stage), TIME_LIMIT);
});
