import type { Ranks } from '@avantan/market';
import { bestFirst } from './best-first';
import { Random } from './random';

/** The luck of one examination, against a deviation of 1 in ability. */
const LIST_NOISE = 0.4;

/** The ranks on one merit list of those with these abilities, in the same order. */
export function drawRanks(abilities: Float64Array, list: string, seed: string): Uint32Array {
  const random = new Random(seed, 'merit list', list);
  const scores = abilities.map((ability) => ability + LIST_NOISE * random.bell());
  const ranks = new Uint32Array(scores.length);
  bestFirst([...scores.keys()], scores).forEach((applicant, place) => (ranks[applicant] = place + 1));
  return ranks;
}

/** By applicant. */
export function ranksOnEveryList(abilities: Float64Array, lists: readonly string[], seed: string): Ranks[] {
  const ranks = lists.map((list) => drawRanks(abilities, list, seed));
  return Array.from(abilities, (_, index) => Object.fromEntries(lists.map((list, at) => [list, ranks[at]![index]!])));
}

/** By applicant. `entrants` has the indexes of those who are on each merit list. */
export function ranksAmong(
  abilities: Float64Array,
  entrants: ReadonlyMap<string, readonly number[]>,
  seed: string,
): Ranks[] {
  // With no prototype, V8 keeps each as a table, and makes no hidden class for each applicant's own set of lists.
  const ranks = Array.from(abilities, () => Object.create(null) as Record<string, number>);
  for (const [list, indexes] of entrants) {
    const theirs = Float64Array.from(indexes, (index) => abilities[index]!);
    drawRanks(theirs, list, seed).forEach((rank, at) => (ranks[indexes[at]!]![list] = rank));
  }
  return ranks;
}
