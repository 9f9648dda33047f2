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
 * end with her own seat. Any other contract whose threshold, by slot, is beyond her merit is passed over untested.
 * Lists are long and most walks are short, so none is ever laid out whole.
 */
export function firstOffer(
  terms: Terms,
  applicant: number,
  codes: Uint32Array,
  test: (slot: Slot, place: number) => boolean,
  from = 0,
  thresholds?: Int32Array,
): Slot | undefined {
  const { seats, applicants } = terms.market;
  const { slots, firstPools, meritsOfPool } = terms;
  const eligible = terms.eligiblePools(applicant);
  const own = seats.categoryIndex(applicants[applicant]!.category ?? OPEN)!;
  const holder = terms.holders[applicant];
  const held = terms.heldSlots[applicant];
  const [heldIndex, categories] = [held?.index ?? -1, seats.categories.length];

  walk: for (let place = from; place < codes.length; place++) {
    const programme = programmeIn(codes[place]!);
    const named = categoryIn(codes[place]!);
    if (named !== NO_CATEGORY && named !== 0 && named !== own) continue;
    if (holder && !responseKeeps(holder, seats.programmes[programme]!, seats)) continue;

    for (let category = named === NO_CATEGORY ? 0 : named; ; category = own) {
      for (let pool = firstPools[programme]!, end = firstPools[programme + 1]!; pool < end; pool++) {
        const slot = pool * categories + category;
        if (slot === heldIndex) break walk;
        if (!eligible[pool] || (thresholds && meritsOfPool[pool]![applicant]! >= thresholds[slot]!)) continue;
        if (test(slots[slot]!, place)) return slots[slot];
      }
      if (named !== NO_CATEGORY || category === own) break;
    }
  }
  return held && test(held, codes.length) ? held : undefined;
}

export function responseKeeps({ response, programme: held }: Holder, programme: Programme, seats: SeatMatrix): boolean {
  if (response === 'FREEZE') return programme.id === held;
  return response === 'FLOAT' || programme.institute === seats.programme(held)!.institute;
}
