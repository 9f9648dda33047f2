import {
  categoryIn,
  type Holder,
  type MatrixRow,
  NO_CATEGORY,
  type Programme,
  programmeIn,
  type SeatMatrix,
} from '@avantan/market';
import { ANY_MERIT } from './intake';
import type { Terms } from './terms';
import type { Thresholds } from './thresholds';

/** Calls `visit` for every contract that her choices name, usable or not, until it returns true. `place` counts from 0. */
export function walkChoices(
  terms: Terms,
  applicant: number,
  codes: Uint32Array,
  visit: (row: MatrixRow, place: number) => boolean,
): void {
  for (const [place, code] of codes.entries()) {
    const named = categoryIn(code);
    const categories = named === NO_CATEGORY ? [0, terms.ownCategories[applicant]] : [named];
    for (const row of terms.tries[programmeIn(code)]!)
      if (categories.includes(row.categoryIndex) && visit(row, place)) return;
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
  test: (row: MatrixRow, place: number) => boolean,
  from = 0,
  thresholds?: Thresholds,
  last = terms.heldRows[applicant],
): MatrixRow | undefined {
  const { seats } = terms.market;
  const credentials = terms.credentialsOf(applicant);
  const tries = terms.triesUnder(terms.ownCategories[applicant]!);
  const holder = terms.holders[applicant];
  const known = thresholds?.of(applicant);
  const merits = terms.merits.onEach(applicant);
  const lastProgramme = last?.programmeIndex ?? -1;

  walk: for (let place = from; place < codes.length; place++) {
    if (known) place = nextInReach(codes, place, merits, terms.listOfProgramme, known.byProgramme, lastProgramme);
    if (place === codes.length) break;
    const programme = programmeIn(codes[place]!);
    const named = categoryIn(codes[place]!);
    if (holder && !responseKeeps(holder, seats.programmes[programme]!, seats)) continue;

    for (const row of tries[programme]!) {
      if (named !== NO_CATEGORY && named !== row.categoryIndex) continue;
      if (row === last) break walk;
      const threshold = known ? known.byRow[row.index]! : ANY_MERIT;
      if (merits[row.listIndex]! < threshold && credentials.passes(row.gate.index) && test(row, place)) return row;
    }
    if (known) thresholds!.sumUp(known, programme);
  }
  return last && test(last, codes.length) ? last : undefined;
}

/** The first place, from `from` on, whose programme might take her or is the last one. */
function nextInReach(
  codes: Uint32Array,
  from: number,
  merits: Int32Array,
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
