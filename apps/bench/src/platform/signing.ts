import { setTimeout as sleep } from 'node:timers/promises';
import { connect } from '@avantan/database';
import { readCounselling, readResult, readRoundMarket, storeResult } from '@avantan/event-store';
import { commitTo, NO_SIGNING_KEY, SigningKey } from '@avantan/notary';
import type { Bench } from '../bench';
import { type Figure, inSeconds, median, secondsFor } from '../figure';
import { Crowd } from '../requests/crowd';
import { load } from '../requests/load';
import { Deployment } from './deployment';

const [ROLL, SUBMISSIONS, PAIRS_IN_A_TURN] = [10_000, 3200, 5];
const SETTLING = 30_000;

const QUERIES = [
  ['submit', 'submitChoices, with a key / with none'],
  ['submitSigned', 'the same, also fetching `signed`'],
] as const;

/** Two platforms that differ only in having a key. The cost is smaller than the machine's moods, so they take many short turns. */
export async function* signedSubmissions(bench: Bench): AsyncIterable<Figure> {
  const platforms = [
    new Deployment('one machine'),
    new Deployment('one machine', { AVANTAN_SIGNING_KEY: NO_SIGNING_KEY }),
  ];
  try {
    const crowds: Crowd[] = [];
    for (const platform of platforms) {
      await platform.start();
      crowds.push(await Crowd.gather(bench, platform, ROLL));
    }
    for (const [query, what] of QUERIES) {
      const rateOf = async (side: number): Promise<number> => {
        const { served, refused, failed } = await load(
          platforms[side]!.url,
          await crowds[side]!.submitting(SUBMISSIONS, query),
        );
        if (refused.count + failed > 0) throw new Error(`${refused.count + failed} submissions failed.`);
        return served.perSecond;
      };
      yield { what, ...(await inPairs(PAIRS_IN_A_TURN * bench.options.turns, rateOf)), target: { atLeast: 0.9 } };
    }
  } finally {
    await Promise.all(platforms.map((platform) => platform.discard()));
  }
}

/** The median of the ratios of side 0 to side 1. Each goes first in turn, and the first pair only warms up. */
async function inPairs(
  pairs: number,
  rateOf: (side: number) => Promise<number>,
): Promise<Pick<Figure, 'ratio' | 'detail'>> {
  const rates: number[][] = [[], []];
  for (let pair = 0; pair <= pairs; pair++)
    for (const side of pair % 2 ? [1, 0] : [0, 1]) rates[side]!.push(await rateOf(side));
  const [ours, others] = [rates[0]!.slice(1), rates[1]!.slice(1)];
  const ratios = ours.map((rate, at) => rate / others[at]!);
  const spread = `${Math.min(...ratios).toFixed(2)} to ${Math.max(...ratios).toFixed(2)} in ${pairs} pairs`;
  return {
    ratio: median(ratios),
    detail: `${Math.round(median(ours))} a second, against ${Math.round(median(others))}; ${spread}`,
  };
}

/** What proofs add to a round, done again here on the platform's own data: both trees, storing them, and the statement. */
export async function* signedRound(bench: Bench): AsyncIterable<Figure> {
  const platform = new Deployment('one machine');
  try {
    await platform.start();
    const { counselling: id, size } = await Crowd.gather(bench, platform, bench.options.applicants);
    // The relay, the projections and autovacuum are still busy with the import and the round.
    await sleep(SETTLING);
    const db = connect(await platform.databaseUrl(), 2);
    const cutOff = (await readCounselling(db, id)).rounds[0]!.cutOff!;
    const { counselling, applications, market } = await readRoundMarket(db, id, cutOff);
    const allocation = await readResult(db, id, cutOff, 'allocation');
    const key = new SigningKey('bench');
    const [hashing, times]: [number[], number[]] = [[], []];
    for (let attempt = 1; attempt <= bench.options.turns; attempt++) {
      const started = performance.now();
      const { roots, commitment } = commitTo(counselling, applications, market, allocation);
      key.sign('statement', roots);
      hashing.push((performance.now() - started) / 1000);
      const storing = await secondsFor(() =>
        storeResult(db, { counselling: 'scratch', cutOff, attempt }, { commitment }),
      );
      times.push(hashing.at(-1)! + storing);
    }
    await db.destroy();
    const detail = `${times.map(inSeconds).join(', ')}, for ${size} applicants; ${inSeconds(median(hashing))} before storing`;
    yield { what: "a round's trees and statement / 2 s", ratio: median(times) / 2, target: { atMost: 1 }, detail };
  } finally {
    await platform.discard();
  }
}
