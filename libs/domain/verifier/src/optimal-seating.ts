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
  const thresholds = new Thresholds(terms, (slot, profile) =>
    seating.intake(slot).threshold(profile, seating.capacity(slot)),
  );

  for (let applicant; (applicant = waiting.pop()) !== undefined;) {
    const who = applicant;
    // She takes up her list at the choice where she left it. What rejected her there would again.
    const isTaken = (slot: Slot, place: number): boolean => {
      places[who] = place;
      return slot === terms.heldSlots[who] || thresholds.admits(who, slot);
    };
    const slot = firstOffer(terms, applicant, codesOf(choices, applicant), isTaken, places[applicant], thresholds);
    seating.slots[applicant] = undefined;
    if (!slot) continue;

    seating.seat(applicant, slot);
    const affected = [slot, terms.sibling(slot, OBC), terms.sibling(slot, OPEN)];
    for (const each of affected) {
      const intake = seating.intake(each);
      while (intake.size > seating.capacity(each)) waiting.push(intake.removeWeakest()!.applicant);
    }
    for (const each of affected) thresholds.revise(each);
  }
  return seating;
}
