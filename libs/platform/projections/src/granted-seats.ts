import type { HeldSeat } from '@avantan/counselling';
import type { Database } from '@avantan/database';
import { type Seat, seatOf } from '@avantan/market';

// A granted seat shows with the binding rounds from the one after which it was granted, up to and not including the one
// after which it was lost.

export type GrantedSeat = Seat & { readonly applicant: string; readonly position: number };

export async function noteGranted(
  db: Database,
  counselling: string,
  applicant: string,
  seat: HeldSeat,
  position: number,
): Promise<void> {
  await db
    .insertInto('granted_seats')
    .values({ counselling, position, applicant, ...seatOf(seat), from_round: seat.round })
    .execute();
}

export async function noteGrantEnded(
  db: Database,
  counselling: string,
  applicant: string,
  round: number,
): Promise<void> {
  await db
    .updateTable('granted_seats')
    .set({ until_round: round })
    .where((row) => row.and({ counselling, applicant }))
    .where('until_round', 'is', null)
    .execute();
}

export async function forgetGrantsSince(db: Database, counselling: string, round: number): Promise<void> {
  await db
    .deleteFrom('granted_seats')
    .where('counselling', '=', counselling)
    .where('from_round', '>=', round)
    .execute();
  await db
    .updateTable('granted_seats')
    .set({ until_round: null })
    .where('counselling', '=', counselling)
    .where('until_round', '>=', round)
    .execute();
}

/** Courts order few, so there is no paging. */
export function readGranted(db: Database, counselling: string, round: number): Promise<GrantedSeat[]> {
  return db
    .selectFrom('granted_seats')
    .select(['position', 'applicant', 'programme', 'pool', 'category'])
    .where('counselling', '=', counselling)
    .where('from_round', '<=', round)
    .where((row) => row.or([row('until_round', 'is', null), row('until_round', '>', round)]))
    .orderBy('position')
    .execute();
}
