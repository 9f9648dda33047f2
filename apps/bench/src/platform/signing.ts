import { connect } from '@avantan/database';
import { readCounselling, readResult, readRoundMarket, storeResult } from '@avantan/event-store';
import { commitTo, NO_SIGNING_KEY, SigningKey } from '@avantan/notary';
import type { Bench } from '../bench';
import { type Figure, inSeconds, median, secondsFor } from '../figure';
import { Crowd } from '../requests/crowd';
import { load } from '../requests/load';
import { Deployment } from './deployment';

const [ROLL, SUBMISSIONS, PAIRS_IN_A_TURN] = [10_000, 3200, 5];

/** Two platforms that differ only in having a key. The cost is smaller than the machine's moods, so they take many short turns. */
export async function* signedSubmissions(bench: Bench): AsyncIterable<Figure> {
  const platforms = [
    new Deployment('one machine'),
    new Deployment('one machine', { AVANTAN_SIGNING_KEY: NO_SIGNING_KEY }),
  ];
  try {
    const runs: (() => Promise<number>)[] = [];
    for (const platform of platforms) {
      await platform.start();
      const crowd = await Crowd.gather(bench, platform, ROLL);
      runs.push(async () => {
        const { served, refused, failed } = await load(
          platform.url,
          await crowd.submitting(SUBMISSIONS, 'submitSigned'),
        );
        if (refused.count + failed > 0) throw new Error(`${refused.count + failed} submissions failed.`);
        return served.perSecond;
      });
      await runs.at(-1)!();
    }
    const [signed, unsigned]: [number[], number[]] = [[], []];
    for (let pair = 0; pair < PAIRS_IN_A_TURN * bench.options.turns; pair++)
      for (const side of pair % 2 ? [1, 0] : [0, 1]) [signed, unsigned][side]!.push(await runs[side]!());
    const ratios = signed.map((rate, at) => rate / unsigned[at]!);
    const spread = `${Math.min(...ratios).toFixed(2)} to ${Math.max(...ratios).toFixed(2)} in ${ratios.length} pairs`;
    yield {
      what: 'submitChoices, signed / unsigned',
      ratio: median(ratios),
      target: { atLeast: 0.9 },
      detail: `${Math.round(median(signed))} a second, against ${Math.round(median(unsigned))}; ${spread}`,
    };
  } finally {
    await Promise.all(platforms.map((platform) => platform.discard()));
  }
}

/** What proofs add to a round, done again here on the platform's own data: both trees, storing them, and the statement. */
export async function* signedRound(bench: Bench): AsyncIterable<Figure> {
  const platform = new Deployment('one machine');
  try {
    await platform.start();
    const { counselling: id, size } = await Crowd.gather(bench, platform, bench.options.applicants);
    const db = connect(await platform.databaseUrl(), 2);
    const cutOff = (await readCounselling(db, id)).rounds[0]!.cutOff!;
    const { counselling, applications, market } = await readRoundMarket(db, id, cutOff);
    const allocation = await readResult(db, id, cutOff, 'allocation');
    const key = new SigningKey('bench');
    const times: number[] = [];
    for (let attempt = 1; attempt <= bench.options.turns; attempt++) {
      times.push(
        await secondsFor(async () => {
          const { roots, commitment } = commitTo(counselling, applications, market, allocation);
          await storeResult(db, { counselling: 'scratch', cutOff, attempt }, { commitment });
          key.sign('statement', roots);
        }),
      );
    }
    await db.destroy();
    const detail = `${times.map(inSeconds).join(', ')}, for ${size} applicants`;
    yield { what: "a round's trees and statement / 2 s", ratio: median(times) / 2, target: { atMost: 1 }, detail };
  } finally {
    await platform.discard();
  }
}
