import type { Bench } from '../bench';
import type { Figure } from '../figure';
import { Deployment } from '../platform/deployment';
import { BareServer } from './bare';
import { Crowd } from './crowd';
import { overload, reading, submitting } from './trials';

const SMALL_ROLL = 2500;

/** Applicants' two busiest requests, with every limit on, against a bare resolver on the same database. */
export async function* requests(bench: Bench): AsyncIterable<Figure> {
  const platform = new Deployment('one machine');
  const [bare, compiled] = [new BareServer(), new BareServer()];
  try {
    await platform.start();
    const small = await Crowd.gather(bench, platform, SMALL_ROLL);
    const crowd = await Crowd.gather(bench, platform, bench.options.applicants);
    const database = await platform.databaseUrl();
    const urls = {
      ours: platform.url,
      bare: await bare.start(database, { jit: false }),
      compiled: await compiled.start(database, { jit: true }),
    };
    for (const trial of [reading, submitting, overload])
      yield* trial({ urls, crowd, small, turns: bench.options.turns });
  } finally {
    await Promise.all([bare.stop(), compiled.stop()]);
    await platform.discard();
  }
}
