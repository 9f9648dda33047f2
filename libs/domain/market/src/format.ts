import type { Market } from './market';

/** The first format gives every merit list a column of the roll, and can have this many. */
export const MOST_RANK_COLUMNS = 200;

/** Of a round's bundle and its digest. */
export type Format = 1 | 2;

/** The first, unless the market has something that only the second can hold. */
export function formatOf({ seats, rulebook }: Pick<Market, 'seats' | 'rulebook'>): Format {
  const hasNewColumns = seats.rows.some(({ onlyFor, tryOrder }) => onlyFor || tryOrder !== undefined);
  return rulebook || hasNewColumns || seats.meritLists.length > MOST_RANK_COLUMNS ? 2 : 1;
}
