import { type ChoiceTable, codesOf, OBC, OPEN } from '@avantan/market';
import { firstOffer } from './contract-list';
import type { Intake, Member } from './intake';
import type { Slot, Terms } from './terms';
import { Thresholds } from './thresholds';

/** A category would take `claimant`, who prefers it to what she has, in place of `rival` or in a vacant seat. */
export interface Claim {
  readonly slot: Slot;
  readonly claimant: Member;
  readonly rival?: Member;
}

/** A result as the categories see it. */
export interface Position {
  readonly terms: Terms;
  readonly slots: readonly (Slot | undefined)[];
  intake(slot: Slot): Intake;
  capacity(slot: Slot, obcChosen?: number): number;
}

/**
 * Lets each category choose again, among those it has and all who would rather be in it. A result is stable
 * (Definition 4) just when nobody new is chosen.
 */
export function claimsAgainst(position: Position, choices: ChoiceTable): Claim[] {
  const { terms } = position;
  const capacities = terms.slots.map((slot) => position.capacity(slot));
  const trials = terms.slots.map((slot) => position.intake(slot));
  const thresholds = new Thresholds(terms, ({ index }, profile) =>
    trials[index]!.threshold(profile, capacities[index]!),
  );

  for (const applicant of terms.byMerit) {
    const seat = position.slots[applicant];
    let passed: Set<Slot> | undefined;
    const isHerSeat = (slot: Slot): boolean => {
      if (slot === seat) return true;
      const isTaken = slot === terms.heldSlots[applicant] || thresholds.admits(applicant, slot);
      if (!isTaken || passed?.has(slot)) return false;
      (passed ??= new Set()).add(slot);
      if (trials[slot.index] === position.intake(slot)) trials[slot.index] = position.intake(slot).copy();
      admit(trials[slot.index]!, terms.member(applicant, slot), capacities[slot.index]!);
      thresholds.revise(slot);
      return false;
    };
    firstOffer(terms, applicant, codesOf(choices, applicant), isHerSeat, 0, thresholds, seat);
  }

  return terms.slots.flatMap((slot) => {
    const [before, trial] = [position.intake(slot), trials[slot.index]!];
    if (trial === before) return [];
    // A vacant OBC seat that an OBC applicant claims is not also there for `OPEN` to borrow.
    const obcChosen = slot.seat.category === OPEN ? trials[terms.sibling(slot, OBC).index]!.size : undefined;
    const capacity = Math.max(before.size, position.capacity(slot, obcChosen));
    while (trial.size > capacity && trial.removeWeakest());

    const again = before.copy();
    const claimants = [...trial.members].filter((member) => !before.members.has(member));
    return claimants
      .sort((one, other) => one.merit - other.merit)
      .map((claimant) => ({ slot, claimant, rival: admit(again, claimant, capacity) }));
  });
}

function admit(intake: Intake, member: Member, capacity: number): Member | undefined {
  intake.add(member);
  return intake.size > capacity ? intake.removeWeakest() : undefined;
}
