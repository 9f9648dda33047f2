import { execFileSync } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Bench } from '../bench';
import { type Figure, inMegabytes, inSeconds } from '../figure';
import { Crowd } from '../requests/crowd';
import { load } from '../requests/load';
import { compared, inTurns } from '../requests/turns';
import { describeRun, runNode } from '../run-node';
import { Deployment } from './deployment';
import { MemoryWatch } from './memory-watch';
import { openCounselling, openRound, runRound } from './rounds';
import { Savers } from './savers';

const ID = 'million';
const [APPLICANTS, CHOICES_EACH] = [1_000_000, 30];
const SETTLING = 45_000;
const CALLS = 12_000;

/** One counselling of that size, on one machine with every setting at its default. Each part runs once. */
export async function* million(bench: Bench): AsyncIterable<Figure> {
  const workload = await bench.workload(APPLICANTS, CHOICES_EACH);
  const allocate = await runNode(bench.allocateCommand(workload, ID));
  const timed = (what: string, seconds: number): Figure => ({
    what: `a million: ${what} / allocate`,
    ratio: seconds / allocate.seconds,
    detail: `${inSeconds(seconds)}, against ${describeRun(allocate)}`,
  });
  const platform = new Deployment('one machine');
  try {
    await platform.start();
    const memory = new MemoryWatch(platform.process!.pid!);
    const first = await openCounselling(platform, ID);
    const savers = await Savers.enrol(platform, ID, workload);
    const { outcome, figure } = await savers.during('a million: a save during it', () => platform.import(ID, workload));
    yield* [timed('import', outcome.seconds), figure];
    await sleep(SETTLING);
    yield timed('cut-off to published', await runRound(platform, [], ID, first));

    const [second, crowd] = [await openRound(platform, ID), await Crowd.of(platform, ID, workload)];
    const { reads, saves } = await inTurns(1, {
      reads: async () => load(platform.url, await crowd.reading('seat', CALLS)),
      saves: async () => load(platform.url, await crowd.submitting(CALLS)),
    });
    yield compared('a million: saving a list / reading a seat', saves, reads);
    yield timed('the second round', await runRound(platform, [], ID, second));

    const onDisk =
      1024 * parseInt(execFileSync('du', ['-sk', '--exclude=pg_wal', platform.folder], { encoding: 'utf8' }));
    for (const [name, bytes] of [...memory.stop(), ['the database on disk', onDisk] as const])
      yield {
        what: `a million: ${name} / allocate's memory`,
        ratio: bytes / allocate.bytes,
        detail: inMegabytes(bytes),
      };
  } finally {
    await platform.discard();
  }
}
