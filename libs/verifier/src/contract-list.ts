import {
  categoryIn,
  type Holder,
  NO_CATEGORY,
  OPEN,
  type Programme,
  programmeIn,
  type SeatMatrix,
} from '@avantan/market';
import type { Slot, Terms } from './terms';

/** Calls `visit` for every contract that her choices name, usable or not, until it returns true. `place` counts from 0. */
export function walkChoices(
  terms: Terms,
  applicant: number,
  codes: Uint32Array,
  visit: (slot: Slot, place: number) => boolean,
): void {
  const { seats, applicants } = terms.market;
  const own = seats.categoryIndex(applicants[applicant]!.category ?? OPEN)!;
  const plain = own === 0 ? [0] : [0, own];
  for (let place = 0; place < codes.length; place++) {
    const named = categoryIn(codes[place]!);
    const { pools } = seats.programmes[programmeIn(codes[place]!)]!;
    for (const category of named === NO_CATEGORY ? plain : [named]) {
      for (const pool of pools) if (visit(terms.slotsOfPool[pool.index]![category]!, place)) return;
    }
  }
}

/** The contracts that she offers in this round, best first. A holder's end with her own seat. */
export function contractList(terms: Terms, applicant: number, codes: Uint32Array): Slot[] {
  const { seats, applicants } = terms.market;
  const eligible = seats.eligibility.of(applicants[applicant]!);
  const own = seats.category(applicants[applicant]!.category ?? OPEN);
  const holder = terms.holders[applicant];
  const held = terms.heldSlots[applicant];
  const list: Slot[] = [];
  walkChoices(terms, applicant, codes, (slot) => {
    if (slot === held) return true;
    const { category, programme } = slot.seat;
    const isUsable = eligible[slot.pool.index] && (category === OPEN || category === own);
    if (isUsable && (!holder || responseKeeps(holder, seats.programme(programme)!, seats))) list.push(slot);
    return false;
  });
  if (held) list.push(held);
  return list;
}

export function responseKeeps({ response, programme: held }: Holder, programme: Programme, seats: SeatMatrix): boolean {
  if (response === 'FREEZE') return programme.id === held;
  return response === 'FLOAT' || programme.institute === seats.programme(held)!.institute;
}
