import { type ChoiceTable, codesOf, OBC, OPEN } from '@avantan/market';
import { firstOffer } from './contract-list';
import { Seating } from './seating';
import type { Slot, Terms } from './terms';
import { Thresholds } from './thresholds';

/** The applicant-optimal stable result, by deferred acceptance on this library's own reading of the rules. */
export function optimalSeating(terms: Terms, choices: ChoiceTable): Seating {
  const seating = new Seating(terms);
  const waiting = terms.byMerit.toReversed();
  const places = new Uint32Array(waiting.length);
  const thresholds = new Thresholds(terms);

  for (let applicant; (applicant = waiting.pop()) !== undefined;) {
    const [who, profile, held] = [applicant, terms.profiles[applicant]!, terms.heldSlots[applicant]];
    const known = thresholds.of(applicant).bySlot;
    // She takes up her list at the choice where she left it. What rejected her there would again.
    const isTaken = (slot: Slot, place: number): boolean => {
      places[who] = place;
      known[slot.index] = seating.intake(slot).threshold(profile, seating.capacity(slot));
      return slot === held || slot.merits[who]! < known[slot.index]!;
    };
    const slot = firstOffer(terms, applicant, codesOf(choices, applicant), isTaken, places[applicant], thresholds);
    seating.slots[applicant] = undefined;
    if (!slot) continue;

    seating.seat(applicant, slot);
    for (const affected of [slot, terms.sibling(slot, OBC), terms.sibling(slot, OPEN)]) {
      const intake = seating.intake(affected);
      thresholds.forget(affected);
      while (intake.size > seating.capacity(affected)) waiting.push(intake.removeWeakest()!.applicant);
    }
  }
  return seating;
}
