import { roundMarket, unknownCounselling } from '@avantan/counselling';
import type { Database } from '@avantan/database';
import type { Market } from '@avantan/market';
import { readRoll } from './read-applications';
import { readCounselling } from './read-counsellings';

/** The market of a past cut-off. Without the lists it is a small fraction of the work, and every list is empty. */
export async function readRoundMarket(
  db: Database,
  id: string,
  cutOff: number,
  options?: { withLists: boolean },
): Promise<Market> {
  const counselling = await readCounselling(db, unknownCounselling(id), cutOff);
  return roundMarket(counselling, (await readRoll(db, id, cutOff - 1, options)).all());
}
