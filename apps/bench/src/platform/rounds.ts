import { setTimeout as sleep } from 'node:timers/promises';
import type { Bench } from '../bench';
import { type Figure, inMegabytes, inSeconds, secondsFor } from '../figure';
import { describeRun } from '../run-node';
import { Deployment, type Mode } from './deployment';
import { MemoryWatch } from './memory-watch';

const ID = 'national';
const LATER_ROUNDS = 2;
const POLL_PAUSE = 100;
const LONGEST_ROUND = 600_000;
/** For the relay and the projections to finish with what came before, as they would in a window of days. */
const SETTLING = { 'one machine': 15_000, 'Kafka and Redis': 60_000 };

/** Imports the whole workload, and takes it through three rounds. */
export async function* rounds(bench: Bench, mode: Mode): AsyncIterable<Figure> {
  const allocate = await bench.allocate();
  const platform = new Deployment(mode);
  try {
    await platform.start();
    const memory = new MemoryWatch(platform.process!.pid!);
    await platform.graphql(
      `mutation { createCounselling(input: { counselling: "${ID}", title: "Bench", silence: FLOAT }) { id } }`,
    );
    const imported = await platform.import(ID, await bench.workload());
    yield {
      what: `${mode}: import / allocate`,
      ratio: imported.seconds / allocate.seconds,
      target: { atMost: 20 },
      detail: `${describeRun(imported)} in the client, against ${inSeconds(allocate.seconds)}`,
    };

    await sleep(SETTLING[mode]);
    const waits: number[] = [];
    const first = await runRound(platform, waits);
    yield {
      what: `${mode}: cut-off to published / allocate`,
      ratio: first / allocate.seconds,
      target: { atMost: 6 },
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
    const { name, bytes } = memory.stop();
    const detail = `${inMegabytes(bytes)}, ${name}`;
    yield { what: `${mode}: the largest process / 2 GB`, ratio: bytes / 2e9, target: { atMost: 1 }, detail };
  } finally {
    await platform.discard();
  }
}

/** The seconds from closing a round until it reads as published and its allotments can be read. */
export async function runRound(platform: Deployment, waits: number[] = [], id = ID): Promise<number> {
  const closesAt = new Date(Date.now() + 3_600_000).toISOString();
  const { scheduleRound } = await platform.graphql<{ scheduleRound: { number: number } }>(
    `mutation { scheduleRound(input: { counselling: "${id}", closesAt: "${closesAt}", publish: AUTOMATIC }) { number } }`,
  );
  const round = scheduleRound.number;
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
