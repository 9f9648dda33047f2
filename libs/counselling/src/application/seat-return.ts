import {
  checkRoom,
  type Disclosure,
  type Holding,
  isSameCategory,
  OPEN,
  reservesByKey,
  type Seat,
  type SeatMatrix,
  typesGivenBy,
} from '@avantan/market';
import type { Counselling } from '../counselling/counselling';
import { type Application, type HeldSeat, recentLoss } from './application';

/** Whether a disclosure still gives the seat's category, and each type of `typesBefore` that has a reserve there. */
export function supportsSeat(
  disclosure: Disclosure,
  seat: Seat,
  typesBefore: readonly string[],
  seats: SeatMatrix,
): boolean {
  if (seat.category !== OPEN && !isSameCategory(seat.category, disclosure.category)) return false;
  const reserves = reservesByKey(seats.row(seat)?.reserves ?? {});
  const types = typesGivenBy(disclosure.horizontal);
  return [...typesGivenBy(typesBefore)].every((type) => types.has(type) || !reserves.has(type));
}

export function holdingsOf(applications: Iterable<Application>): Holding[] {
  return [...applications].flatMap((applicant) => (applicant.seat ? [{ applicant, seat: applicant.seat }] : []));
}

/**
 * The seat that she lost, if she can have it back now that she stands as `application`; otherwise a warning that says
 * why not. `neighbours` includes everyone who holds a seat at that programme.
 */
export function seatReturn(
  application: Application,
  counselling: Counselling,
  neighbours: readonly Application[],
): { regained: HeldSeat | null; warnings: string[] } {
  const obstacle = application.loss && obstacleTo(application, counselling, neighbours);
  if (obstacle) return { regained: null, warnings: [`The lost seat is not given back: ${obstacle}`] };
  return { regained: application.loss?.seat ?? null, warnings: [] };
}

function obstacleTo(
  application: Application,
  counselling: Counselling,
  neighbours: readonly Application[],
): string | undefined {
  const { seats, policy } = counselling;
  const loss = recentLoss(application, counselling);
  if (!loss) return 'a cut-off has passed since.';
  if (application.status !== 'ACTIVE' || loss.isCancelled) return 'she must first be reinstated.';
  if (!supportsSeat(application, loss.seat, loss.horizontal, seats))
    return 'her disclosure lacks a claim that it needs.';

  let noRoom: string | undefined;
  const holdings = [...holdingsOf(neighbours), { applicant: application, seat: loss.seat }];
  checkRoom(holdings, seats, policy.transfer !== 'NONE', (_, message) => (noRoom = message));
  return noRoom;
}
