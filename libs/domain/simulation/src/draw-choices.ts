import { type Choice, OPEN } from '@avantan/market';
import { bestFirst } from './best-first';
import type { OpenProgrammes } from './prospects';
import type { Random } from './random';

/** Lengths are log-normal, so most lists are shorter than the mean and a few are many times longer. */
const LENGTH_SPREAD = 0.75;

const PERSONAL_TASTE = 0.6;
const HOME_PULL = 0.7;
/** How many times likelier she is to list a programme at home than one elsewhere. */
const HOME_ODDS = 4;

/** Of those who disclose a category, the share who order (programme, category) pairs. */
const PAIR_SHARE = 0.03;
const RESERVED_SEAT_DISCOUNT = 0.3;

export interface Chooser {
  readonly category: string | null;
  /** 1 for the best rank, falling to 0 where the seats run out. */
  readonly confidence: number;
  readonly programmes: OpenProgrammes;
  /** Whether some row of the programme under that category is open to her. */
  readonly canUse: (programme: string, category: string) => boolean;
}

export function drawChoices(chooser: Chooser, meanLength: number, random: Random): Choice[] {
  const length = 1 + Math.round((meanLength - 1) * Math.exp(LENGTH_SPREAD * random.bell() - LENGTH_SPREAD ** 2 / 2));
  const { category } = chooser;
  if (category === null || !random.chance(PAIR_SHARE)) {
    const { ids, values } = consider(chooser, length, random);
    return bestFirst(ids, values);
  }
  const { ids, values } = consider(chooser, Math.ceil(length / 2), random);
  const pairs = [OPEN, category].flatMap((name) => ids.map((programme) => ({ programme, category: name })));
  return bestFirst(pairs, [...values, ...values.map((value) => value - RESERVED_SEAT_DISCOUNT)])
    .filter((pair) => chooser.canUse(pair.programme, pair.category))
    .slice(0, length);
}

/** Draws only the programmes that she lists: valuing all of them for everyone would take ten times as long. */
function consider(
  { confidence, programmes }: Chooser,
  most: number,
  random: Random,
): { ids: string[]; values: number[] } {
  const [home, away] = [programmes.home.refill(), programmes.away.refill()];
  const ids: string[] = [];
  const values: number[] = [];
  while (ids.length < most && home.left + away.left > 0) {
    const isHome = random.chance((HOME_ODDS * home.left) / (HOME_ODDS * home.left + away.left));
    // The confident look mostly near the top. The rest look everywhere, which is how the least wanted seats fill.
    const depth = random.fraction();
    const { id, quality } = (isHome ? home : away).take(depth * (1 - confidence * (1 - depth * depth)));
    ids.push(id);
    values.push(quality + (isHome ? HOME_PULL : 0) + PERSONAL_TASTE * random.bell());
  }
  return { ids, values };
}
