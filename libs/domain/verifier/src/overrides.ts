import { type Market, OBC, OPEN, type Seat } from '@avantan/market';
import { claimsAgainst, type Position } from './claims';
import { type SeatGiven, Seating } from './seating';
import { type Slot, Terms } from './terms';

/** A holder kept a seat that, with no guarantees, the category would have given to someone who wanted it. */
export interface Override {
  readonly seat: Seat;
  readonly holder: string;
  readonly passedOver: string;
  /** `CATEGORY`: an OBC seat stayed with an `OPEN` holder to whom it had been lent. */
  readonly overrode: 'MERIT' | 'RESERVE' | 'CATEGORY';
}

/** For a result that is known to be sound. */
export function overridesIn(market: Market, allotments: readonly SeatGiven[], terms = new Terms(market)): Override[] {
  if (market.holders.length === 0) return [];
  const seating = Seating.of(terms, allotments);
  const intakes = terms.slots.map((slot) => {
    const intake = terms.emptyIntake(slot);
    for (const { applicant } of seating.intake(slot).members) intake.add(terms.member(applicant, slot, false));
    return intake;
  });
  const unguaranteed: Position = {
    terms,
    slots: seating.slots,
    intake: (slot) => intakes[slot.index]!,
    capacity: (slot) => (slot.seat.category === OBC ? slot.seats : seating.capacity(slot)),
  };

  const borrowers = new Map<Slot, number[]>();
  return claimsAgainst(unguaranteed, market.choices).map(({ slot, claimant, rival }) => {
    if (!rival && !borrowers.has(slot)) borrowers.set(slot, seating.dereserved(terms.sibling(slot, OPEN)));
    return {
      seat: slot.seat,
      holder: terms.idOf(rival?.applicant ?? borrowers.get(slot)!.shift()!),
      passedOver: terms.idOf(claimant.applicant),
      overrode: !rival ? 'CATEGORY' : claimant.merit < rival.merit ? 'MERIT' : 'RESERVE',
    };
  });
}
