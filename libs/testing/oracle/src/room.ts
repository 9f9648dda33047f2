import type { Holder } from '@avantan/market';
import { linksOf } from './links';
import { bestPlacement, linksInto } from './placement';
import type { PlainMarket } from './plain-market';
import { hasTwins, type RowOrTwin } from './rows';

/**
 * The contract that a holder is guaranteed. It is the row itself if no link leads to the twin. A twin that has links
 * but too few seats is beyond this oracle, which then finds no room.
 */
export function heldContract(holder: Holder, market: PlainMarket): RowOrTwin {
  const { programme, pool, category, dereserved, fromCategory } = holder;
  const row = { programme, pool, category };
  const twin = { ...row, isTwin: true };
  const wasInherited = dereserved === true || !!fromCategory;
  return hasTwins(market) && wasInherited && linksInto(twin, linksOf(programme, market)).length > 0 ? twin : row;
}

/** Whether each programme has a placement that gives these contracts a seat each. */
export function haveRoom(held: readonly RowOrTwin[], market: PlainMarket): boolean {
  return [...new Set(held.map(({ programme }) => programme))].every((programme) => {
    const offers = held.filter((row) => row.programme === programme).map((row) => ({ ...row, guaranteed: true }));
    return bestPlacement(linksOf(programme, market), offers) !== undefined;
  });
}
