import { isTelling, type MatrixRow, type SeatStatus, type Shown } from '@avantan/market';
import type { Miss } from '@avantan/verifier';

/** The rank that she needed is somebody's, and so may tell who has a horizontal type. */
export function shownMiss(miss: Miss, row: SeatStatus | MatrixRow, hasTypes: boolean, least: number): Shown<Miss> {
  if (!('rank' in miss) || miss.neededRank === null || !isTelling(miss.neededRank, row, hasTypes, least))
    return { ...miss, ranksHidden: false };
  const message = `Your rank, ${miss.rank}, was not enough here. The rank needed is not shown, since it could reveal who has a reserved type.`;
  return { ...miss, ranksHidden: true, neededRank: null, message };
}
