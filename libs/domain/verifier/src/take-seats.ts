import { codesOf, isSameCategory, type Market, OBC, OPEN, type Seat, seatOf } from '@avantan/market';
import { firstOffer } from './contract-list';
import type { Rule } from './finding';
import { type SeatGiven, Seating } from './seating';
import type { Slot, Terms } from './terms';

/** Someone in a seat that she cannot have, whoever else wants it. */
export interface Usurper {
  readonly rule: Rule;
  readonly id: string;
  readonly seat: Seat;
  readonly slot?: Slot;
}

/** Seats those who could be where they are. The others' seats count as vacant, which shows whom they were taken from. */
export function takeSeats(
  terms: Terms,
  market: Market,
  allotments: readonly SeatGiven[],
): { seating: Seating; usurpers: Usurper[] } {
  const seating = new Seating(terms);
  const usurpers: Usurper[] = [];

  const faultOf = (applicant: number | undefined, slot: Slot | undefined): Rule | undefined => {
    if (!slot) return 'seats';
    if (applicant === undefined) return 'roll';
    const person = market.applicants[applicant]!;
    if (seating.slots[applicant]) return 'one-seat';
    if (!terms.eligiblePools(applicant)[slot.pool.index]) return 'eligibility';
    if (slot.seat.category !== OPEN && !isSameCategory(slot.seat.category, person.category)) return 'disclosure';
    return firstOffer(terms, applicant, codesOf(market.choices, applicant), (offered) => offered === slot)
      ? undefined
      : 'choice';
  };
  for (const given of allotments) {
    const [applicant, slot] = [terms.indexOf(given.applicant), terms.slotOf(given)];
    const rule = faultOf(applicant, slot);
    if (rule) usurpers.push({ rule, id: given.applicant, seat: slot?.seat ?? seatOf(given), slot });
    else seating.seat(applicant!, slot!);
  }

  for (const slot of terms.slots) {
    const [intake, obc] = [seating.intake(slot), terms.sibling(slot, OBC)];
    while (intake.size > seating.capacity(slot)) {
      const isInAnObcSeat =
        slot.seat.category === OPEN && intake.size <= slot.seats + obc.seats - seating.intake(obc).size;
      usurpers.push({
        rule: isInAnObcSeat ? 'lending' : 'seats',
        id: terms.idOf(intake.removeWeakest()!.applicant),
        seat: slot.seat,
      });
    }
  }
  return { seating, usurpers };
}
