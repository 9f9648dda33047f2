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
  from = 0,
): void {
  const { seats, applicants } = terms.market;
  const own = seats.categoryIndex(applicants[applicant]!.category ?? OPEN)!;
  const plain = own === 0 ? [0] : [0, own];
  for (let place = from; place < codes.length; place++) {
    const named = categoryIn(codes[place]!);
    const { pools } = seats.programmes[programmeIn(codes[place]!)]!;
    for (const category of named === NO_CATEGORY ? plain : [named]) {
      for (const pool of pools) if (visit(terms.slotsOfPool[pool.index]![category]!, place)) return;
    }
  }
}

/**
 * The first contract that she offers in this round, from the choice at `from` on, that passes `test`. A holder's offers
 * end with her own seat. Lists are long and most walks are short, so none is ever laid out whole.
 */
export function firstOffer(
  terms: Terms,
  applicant: number,
  codes: Uint32Array,
  test: (slot: Slot, place: number) => boolean,
  from = 0,
): Slot | undefined {
  const { seats, applicants } = terms.market;
  const eligible = seats.eligibility.of(applicants[applicant]!);
  const own = seats.categoryIndex(applicants[applicant]!.category ?? OPEN);
  const holder = terms.holders[applicant];
  const held = terms.heldSlots[applicant];

  let found: Slot | undefined;
  const visit = (slot: Slot, place: number): boolean => {
    if (slot === held) return true;
    if (!eligible[slot.pool.index] || (slot.category !== 0 && slot.category !== own)) return false;
    if (holder && !responseKeeps(holder, seats.programmes[programmeIn(codes[place]!)]!, seats)) return false;
    if (test(slot, place)) found = slot;
    return found !== undefined;
  };
  walkChoices(terms, applicant, codes, visit, from);
  return found ?? (held && test(held, codes.length) ? held : undefined);
}

export function responseKeeps({ response, programme: held }: Holder, programme: Programme, seats: SeatMatrix): boolean {
  if (response === 'FREEZE') return programme.id === held;
  return response === 'FLOAT' || programme.institute === seats.programme(held)!.institute;
}
