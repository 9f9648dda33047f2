import { type ChoiceTable, codesOf, OBC, OPEN } from '@avantan/market';
import { contractList } from './contract-list';
import { Seating } from './seating';
import type { Terms } from './terms';

/** The applicant-optimal stable result, by deferred acceptance on this library's own reading of the rules. */
export function optimalSeating(terms: Terms, choices: ChoiceTable): Seating {
  const seating = new Seating(terms);
  const waiting = terms.byMerit.toReversed();

  for (let applicant; (applicant = waiting.pop()) !== undefined;) {
    const list = contractList(terms, applicant, codesOf(choices, applicant));
    const [who, profile, held] = [applicant, terms.profiles[applicant]!, terms.heldSlots[applicant]];
    const rest = list.slice(list.indexOf(seating.slots[applicant]!) + 1);
    const slot = rest.find(
      (slot) => slot === held || seating.intake(slot).wouldTake(slot.merits[who]!, profile, seating.capacity(slot)),
    );
    seating.slots[applicant] = undefined;
    if (!slot) continue;

    seating.seat(applicant, slot);
    for (const affected of [slot, terms.sibling(slot, OBC), terms.sibling(slot, OPEN)]) {
      const intake = seating.intake(affected);
      while (intake.size > seating.capacity(affected)) waiting.push(intake.removeWeakest()!.applicant);
    }
  }
  return seating;
}
