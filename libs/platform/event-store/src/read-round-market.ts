import { type Application, type Counselling, lastBindingRound, roundMarket } from '@avantan/counselling';
import type { Database } from '@avantan/database';
import type { Market, SeatStatus } from '@avantan/market';
import { readRoll } from './read-applications';
import { readCounselling } from './read-counsellings';
import { readSeatStatus } from './results';

/** The market of a past cut-off. Without the lists it is a small fraction of the work, and every list is empty. */
export async function readRoundMarket(
  db: Database,
  id: string,
  cutOff: number,
  options?: { withLists: boolean },
): Promise<{ market: Market; counselling: Counselling; applications: Application[] }> {
  const counselling = await readCounselling(db, id, cutOff);
  const before = await statusBefore(db, counselling);
  const applications = (await readRoll(db, id, cutOff - 1, options)).all();
  return { market: roundMarket(counselling, applications, before), counselling, applications };
}

async function statusBefore(db: Database, counselling: Counselling): Promise<readonly SeatStatus[]> {
  const round = lastBindingRound(counselling);
  return round ? readSeatStatus(db, counselling.id, round.cutOff!) : [];
}
