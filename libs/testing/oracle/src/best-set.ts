import type { Counting } from '@avantan/market';
import { byMerit, type Rival } from './merit';
import type { Quota } from './plain-market';
import { reservesMet } from './reserves-met';
import { subsetsOfSize } from './subsets';

/** What a category chooses, found by scoring every set that fills it. */
export function bestSet<T extends Rival>(rivals: readonly T[], { seats, reserves }: Quota, counting: Counting): T[] {
  if (rivals.length <= seats) return byMerit(rivals);
  const scored = subsetsOfSize(byMerit(rivals), seats).map((set) => ({
    set,
    score: [
      set.filter(({ guaranteed }) => guaranteed).length,
      reservesMet(set, reserves, counting),
      ...set.map(({ rank }) => -rank),
    ],
  }));
  return scored.reduce((best, next) => (beats(next.score, best.score) ? next : best)).set;
}

function beats(score: readonly number[], other: readonly number[]): boolean {
  const difference = score.findIndex((value, place) => value !== other[place]);
  return difference >= 0 && score[difference]! > other[difference]!;
}
