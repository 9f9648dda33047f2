import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runningServer } from '@avantan/embedded-postgres';
import type { Bench } from '../bench';
import { type Figure, median } from '../figure';
import { Deployment } from '../platform/deployment';
import { withBareServer } from './bare';
import { Crowd } from './crowd';
import { type Answers, type Call, load } from './load';

const SMALL_ROLL = 2500;
const [READS, SUBMISSIONS] = [16_000, 8000];
/** Each comes back after a second, as `Retry-After` asks. */
const OVERLOAD = { connections: 4000, connectionRate: 1, calls: 40_000 };

type Contender = readonly [url: string, calls: () => Promise<Call[]>];

/** Applicants' two busiest requests, with every limit on, against a bare resolver on the same database. */
export async function* requests(bench: Bench): AsyncIterable<Figure> {
  const platform = new Deployment('one machine');
  try {
    await platform.start();
    const small = await Crowd.gather(bench, platform, SMALL_ROLL);
    const crowd = await Crowd.gather(bench, platform, bench.options.applicants);
    const data = join(platform.folder, 'data');
    const database = await runningServer(data, readFileSync(join(data, 'postgres.password'), 'utf8').trim());

    const { turns } = bench.options;
    const submitting = (): Promise<Call[]> => crowd.submitting(SUBMISSIONS);
    const bareReading = (): Promise<Call[]> => crowd.reading('bareSeat', READS);
    const [reads, writes] = await withBareServer(database!.url, false, (bare) =>
      withBareServer(
        database!.url,
        true,
        async (jit) =>
          [
            await inTurns(turns, {
              ours: [platform.url, () => crowd.reading('seat', READS)],
              small: [platform.url, () => small.reading('seat', READS)],
              bare: [bare, bareReading],
              jit: [jit, bareReading],
            }),
            await inTurns(turns, {
              ours: [platform.url, submitting],
              bare: [bare, submitting],
              jit: [jit, submitting],
            }),
          ] as const,
      ),
    );
    yield figure('submitChoices / a bare insert', writes.ours, writes.bare, 0.5);
    yield figure('submitChoices / a bare insert with jit', writes.ours, writes.jit);
    yield figure('reading a seat / a bare select', reads.ours, reads.bare, 0.6);
    yield figure('reading a seat / a bare select with jit', reads.ours, reads.jit);
    yield figure(
      `reading a seat, among ${bench.options.applicants} / among ${SMALL_ROLL}`,
      reads.ours,
      reads.small,
      0.8,
    );

    const { served, refused, failed } = await load(platform.url, await crowd.submitting(OVERLOAD.calls), OVERLOAD);
    yield {
      what: `submitChoices served, at ${OVERLOAD.connections} connections that each send one a second / at 64`,
      ratio: served.perSecond / writes.ours.perSecond,
      detail: `served ${inWords(served)}; told to retry ${inWords(refused)}; ${failed} other failures`,
    };
  } finally {
    await platform.discard();
  }
}

/** The median run of each. They take turns, so that a slow spell of the machine falls on all. */
async function inTurns<Name extends string>(
  turns: number,
  contenders: Record<Name, Contender>,
): Promise<Record<Name, Answers>> {
  const all = Object.entries<Contender>(contenders).map(([name, contender]) => ({
    name,
    contender,
    runs: [] as Answers[],
  }));
  for (let turn = 0; turn < turns; turn++) {
    for (const {
      name,
      contender: [url, calls],
      runs,
    } of all) {
      const { served, refused, failed } = await load(url, await calls());
      if (refused.count + failed > 0) throw new Error(`${refused.count + failed} requests to "${name}" failed.`);
      runs.push(served);
    }
  }
  const middle = (runs: Answers[]): Answers =>
    runs.find(({ perSecond }) => perSecond === median(runs.map((run) => run.perSecond)))!;
  return Object.fromEntries(all.map(({ name, runs }) => [name, middle(runs)])) as Record<Name, Answers>;
}

function figure(what: string, ours: Answers, other: Answers, atLeast?: number): Figure {
  const detail = `${inWords(ours)}, against ${inWords(other)}`;
  return { what, ratio: ours.perSecond / other.perSecond, target: atLeast ? { atLeast } : undefined, detail };
}

function inWords({ perSecond, p99 }: Answers): string {
  return `${Math.round(perSecond)} a second (p99 ${Math.round(p99)} ms)`;
}
