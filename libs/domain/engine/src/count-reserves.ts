import { type Counting, type Reserves, reservesByKey, slotsByKey } from '@avantan/market';
import { SlotMatching } from './slot-matching';
import type { ReserveCount } from './reserve-count';
import { TypeTally } from './type-tally';

export function countReserves(reserves: Reserves, counting: Counting): ReserveCount {
  return counting === 'one-to-one' ? new SlotMatching(slotsByKey(reserves)) : new TypeTally(reservesByKey(reserves));
}
