import { setTimeout as sleep } from 'node:timers/promises';
import type { Bench } from '../bench';
import { type Figure, inMegabytes, inSeconds, secondsFor } from '../figure';
import { describeRun } from '../run-node';
import { Deployment, type Mode } from './deployment';
import { MemoryWatch } from './memory-watch';
import { Savers } from './savers';

const ID = 'national';
const LATER_ROUNDS = 2;
const POLL_PAUSE = 100;
const LONGEST_ROUND = 600_000;
/** For the relay, the projections and the worker to finish with what came before, as they would in a window of days. */
const SETTLING = { 'one machine': 15_000, 'Kafka and Redis': 60_000 };

/** Imports the whole workload, and takes it through three rounds. */
export async function* rounds(bench: Bench, mode: Mode): AsyncIterable<Figure> {
  const allocate = await bench.allocate();
  const platform = new Deployment(mode);
  try {
    await platform.start();
    const memory = new MemoryWatch(platform.process!.pid!);
    const workload = await bench.workload();
    const round = await openCounselling(platform, ID);
    const savers = await Savers.enrol(platform, ID, workload);
    const { outcome: imported, figure } = await savers.during(`${mode}: a save during it`, () =>
      platform.import(ID, workload),
    );
    yield {
      what: `${mode}: import / allocate`,
      ratio: imported.seconds / allocate.seconds,
      target: { atMost: 6 },
      detail: `${describeRun(imported)} in the client, against ${inSeconds(allocate.seconds)}`,
    };

    yield figure;

    await sleep(SETTLING[mode]);
    const waits: number[] = [];
    const first = await runRound(platform, waits, ID, round);
    yield {
      what: `${mode}: cut-off to published / allocate`,
      ratio: first / allocate.seconds,
      target: { atMost: 3 },
      detail: `${inSeconds(first)}; the slowest of ${waits.length} queries meanwhile took ${inSeconds(Math.max(...waits))}`,
    };

    const later: number[] = [];
    while (later.length < LATER_ROUNDS) later.push(await sleep(SETTLING[mode] / 3).then(() => runRound(platform)));
    yield {
      what: `${mode}: the slowest later round / the first`,
      ratio: Math.max(...later) / first,
      target: { atMost: 1 },
      detail: later.map(inSeconds).join(' and '),
    };
    const [name, bytes] = memory.stop()[0]!;
    const detail = `${inMegabytes(bytes)}, ${name}`;
    yield { what: `${mode}: the largest process / 2 GB`, ratio: bytes / 2e9, target: { atMost: 1 }, detail };
  } finally {
    await platform.discard();
  }
}

/** The lists of a roll that is enrolled already, so that each is of someone who could be saving her own. */
export async function* laterImport(bench: Bench): AsyncIterable<Figure> {
  const platform = new Deployment('one machine');
  try {
    await platform.start();
    const { choices, ...roll } = await bench.workload();
    await openCounselling(platform, ID);
    const savers = await Savers.enrol(platform, ID, await bench.workload());
    await platform.import(ID, roll);
    const what = 'a save during an import of lists for everyone enrolled';
    const { outcome, figure } = await savers.during(what, () => platform.import(ID, { choices }));
    yield { ...figure, detail: `${figure.detail}; the import took ${inSeconds(outcome.seconds)}` };
  } finally {
    await platform.discard();
  }
}

/** Returns the number of its open round. */
export async function openCounselling(platform: Deployment, id: string): Promise<number> {
  await platform.graphql(
    `mutation { createCounselling(input: { counselling: "${id}", title: "Bench", silence: FLOAT, editsBetweenRounds: true }) { id } }`,
  );
  return openRound(platform, id);
}

export async function openRound(platform: Deployment, id: string): Promise<number> {
  const closesAt = new Date(Date.now() + 3_600_000).toISOString();
  const { scheduleRound } = await platform.graphql<{ scheduleRound: { number: number } }>(
    `mutation { scheduleRound(input: { counselling: "${id}", closesAt: "${closesAt}", publish: AUTOMATIC }) { number } }`,
  );
  return scheduleRound.number;
}

/** The seconds from closing a round until it reads as published and its allotments can be read. It opens one, unless given it. */
export async function runRound(platform: Deployment, waits: number[] = [], id = ID, open?: number): Promise<number> {
  const round = open ?? (await openRound(platform, id));
  const read = async <Fields>(fields: string): Promise<Fields> =>
    (await platform.graphql<{ counselling: Fields }>(`{ counselling(id: "${id}") { ${fields} } }`)).counselling;
  const isPublished = async (): Promise<boolean> => {
    const started = performance.now();
    const found = await read<{ round: { state: string; failure: string } }>(
      `round(number: ${round}) { state failure }`,
    );
    waits.push((performance.now() - started) / 1000);
    if (found.round.state === 'FAILED') throw new Error(found.round.failure);
    return found.round.state === 'PUBLISHED';
  };

  return secondsFor(async () => {
    await platform.graphql(`mutation { closeRound(input: { counselling: "${id}", round: ${round} }) { state } }`);
    for (const deadline = Date.now() + LONGEST_ROUND; !(await isPublished()); await sleep(POLL_PAUSE)) {
      if (Date.now() > deadline) throw new Error(`Round ${round} was not published in time.`);
    }
    await read(`allotments(round: ${round}, first: 1) { nodes { applicant } }`);
    await platform.graphql(`{ allotmentEvents(counselling: "${id}", first: 1) { nodes { id } } }`);
  });
}
