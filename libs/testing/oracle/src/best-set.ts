import type { Counting } from '@avantan/market';
import { highestScoring } from './highest-scoring';
import { byMerit, type Rival } from './merit';
import type { Quota } from './plain-market';
import { reservesMet } from './reserves-met';
import { subsetsOfSize } from './subsets';

/** What a category chooses, found by scoring every set that fills it. */
export function bestSet<T extends Rival>(rivals: readonly T[], { seats, reserves }: Quota, counting: Counting): T[] {
  if (rivals.length <= seats) return byMerit(rivals);
  return highestScoring(subsetsOfSize(byMerit(rivals), seats), (set) => [
    set.filter(({ guaranteed }) => guaranteed).length,
    reservesMet(set, reserves, counting),
    ...set.map(({ rank }) => -rank),
  ]);
}
