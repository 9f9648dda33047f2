import { OBC, OPEN, type Seat } from '@avantan/market';
import type { Intake } from './intake';
import type { Slot, Terms } from './terms';

/** A row of an allotment, whoever made it. */
export interface SeatGiven extends Seat {
  readonly applicant: string;
  readonly dereserved?: boolean;
}

/** Who sits where, and the capacities that follow from it. */
export class Seating {
  /** By applicant. */
  readonly slots: (Slot | undefined)[];
  private readonly intakes: readonly Intake[];
  /** By slot: the `OPEN` and the OBC slot of its pool. */
  private readonly pairs: readonly (readonly [Slot, Slot])[];

  constructor(readonly terms: Terms) {
    this.slots = terms.profiles.map(() => undefined);
    this.intakes = terms.slots.map((slot) => terms.emptyIntake(slot));
    this.pairs = terms.slots.map((slot) => [terms.sibling(slot, OPEN), terms.sibling(slot, OBC)]);
  }

  /** For a result that is known to be sound. */
  static of(terms: Terms, allotments: readonly SeatGiven[]): Seating {
    const seating = new Seating(terms);
    for (const given of allotments) seating.seat(terms.indexOf(given.applicant)!, terms.slotOf(given)!);
    return seating;
  }

  intake(slot: Slot): Intake {
    return this.intakes[slot.index]!;
  }

  seat(applicant: number, slot: Slot): void {
    this.slots[applicant] = slot;
    this.intake(slot).add(this.terms.member(applicant, slot));
  }

  /** OBC seats that holders of `OPEN` seats keep. */
  borrowed(slot: Slot): number {
    const [open] = this.pairs[slot.index]!;
    return Math.max(0, this.intake(open).guaranteed - open.seats);
  }

  /** `obcChosen` is for asking what it would be with another number under OBC. */
  capacity(slot: Slot, obcChosen?: number): number {
    const [open, obc] = this.pairs[slot.index]!;
    if (slot === obc) return obc.seats - this.borrowed(slot);
    if (slot !== open) return slot.seats;
    if (!this.terms.lends(slot)) return open.seats + this.borrowed(slot);
    return open.seats + obc.seats - Math.min(obcChosen ?? this.intake(obc).size, this.capacity(obc));
  }

  /** Those under `OPEN` who are left over when it chooses again with its own seats, and nobody guaranteed. */
  dereserved(open: Slot): number[] {
    const again = this.terms.emptyIntake(open);
    for (const { applicant } of this.intake(open).members) again.add(this.terms.member(applicant, open, false));
    return Array.from({ length: Math.max(0, again.size - open.seats) }, () => again.removeWeakest()!.applicant);
  }
}
