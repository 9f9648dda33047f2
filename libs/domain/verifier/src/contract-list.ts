import { categoryIn, type Holder, NO_CATEGORY, type Programme, programmeIn, type SeatMatrix } from '@avantan/market';
import type { Slot, Terms } from './terms';
import type { Thresholds } from './thresholds';

/** Calls `visit` for every contract that her choices name, usable or not, until it returns true. `place` counts from 0. */
export function walkChoices(
  terms: Terms,
  applicant: number,
  codes: Uint32Array,
  visit: (slot: Slot, place: number) => boolean,
  from = 0,
): void {
  const { seats } = terms.market;
  const own = terms.ownCategories[applicant]!;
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
 * The first contract that she offers in this round, from the choice at `from` on, that passes `test`. Her offers end
 * with `last`, which for a holder is her own seat. Any other contract whose threshold is beyond her merit is passed over
 * untested. Lists are long and most walks are short, so none is ever laid out whole.
 */
export function firstOffer(
  terms: Terms,
  applicant: number,
  codes: Uint32Array,
  test: (slot: Slot, place: number) => boolean,
  from = 0,
  thresholds?: Thresholds,
  last = terms.heldSlots[applicant],
): Slot | undefined {
  const { seats } = terms.market;
  const { slots, firstPools, meritsOfPool, listOfProgramme } = terms;
  const eligible = terms.eligiblePools(applicant);
  const own = terms.ownCategories[applicant]!;
  const holder = terms.holders[applicant];
  const [lastIndex, categories] = [last?.index ?? -1, seats.categories.length];
  const known = thresholds?.of(applicant);
  const merits = terms.meritsOf(applicant);

  walk: for (let place = from; place < codes.length; place++) {
    if (known) place = nextInReach(codes, place, merits, listOfProgramme, known.byProgramme, last?.programme ?? -1);
    if (place === codes.length) break;
    const programme = programmeIn(codes[place]!);
    const named = categoryIn(codes[place]!);
    if (named !== NO_CATEGORY && named !== 0 && named !== own) continue;
    if (holder && !responseKeeps(holder, seats.programmes[programme]!, seats)) continue;

    for (let category = named === NO_CATEGORY ? 0 : named; ; category = own) {
      for (let pool = firstPools[programme]!, end = firstPools[programme + 1]!; pool < end; pool++) {
        const slot = pool * categories + category;
        if (slot === lastIndex) break walk;
        if (!eligible[pool] || (known && meritsOfPool[pool]![applicant]! >= known.bySlot[slot]!)) continue;
        if (test(slots[slot]!, place)) return slots[slot];
      }
      if (named !== NO_CATEGORY || category === own) break;
    }
    if (known) thresholds!.sumUp(known, programme);
  }
  return last && test(last, codes.length) ? last : undefined;
}

/** The first place, from `from` on, whose programme might take her or is the last one. */
function nextInReach(
  codes: Uint32Array,
  from: number,
  merits: readonly number[],
  lists: Int32Array,
  thresholds: Int32Array,
  last: number,
): number {
  for (let place = from; place < codes.length; place++) {
    const programme = programmeIn(codes[place]!);
    if (merits[lists[programme]!]! < thresholds[programme]! || programme === last) return place;
  }
  return codes.length;
}

export function responseKeeps({ response, programme: held }: Holder, programme: Programme, seats: SeatMatrix): boolean {
  if (response === 'FREEZE') return programme.id === held;
  return response === 'FLOAT' || programme.institute === seats.programme(held)!.institute;
}
