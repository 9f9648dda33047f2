import { codesOf, isInherited, type Market, type MatrixRow, programmeIn, type Seat, seatOf } from '@avantan/market';
import { firstOffer } from './contract-list';
import type { Rule } from './finding';
import { placeSeats } from './place-seats';
import { type SeatGiven, Seating } from './seating';
import type { Terms } from './terms';

/** Someone in a seat that she cannot have, whoever else wants it. */
export interface Usurper {
  readonly rule: Rule;
  readonly id: string;
  readonly seat: Seat;
  readonly row?: MatrixRow;
}

/** Seats those who could be where they are. The others' seats count as vacant, which shows whom they were taken from. */
export function takeSeats(
  terms: Terms,
  market: Market,
  allotments: readonly SeatGiven[],
  optimal: () => Seating,
): { seating: Seating; usurpers: Usurper[] } {
  const seating = new Seating(terms);
  const usurpers: Usurper[] = [];

  const faultOf = (applicant: number | undefined, row: MatrixRow | undefined): Rule | undefined => {
    if (!row) return 'seats';
    if (applicant === undefined) return 'roll';
    if (seating.rows[applicant]) return 'one-seat';
    if (!terms.isEligible(applicant, row)) return 'eligibility';
    if (row.categoryIndex !== 0 && row.categoryIndex !== terms.ownCategories[applicant]) return 'disclosure';
    const codes = codesOf(market.choices, applicant);
    const from = firstPlaceAt(codes, row, terms.heldRows[applicant] ?? row);
    return firstOffer(terms, applicant, codes, (offered) => offered === row, from) ? undefined : 'choice';
  };
  const named = allotments.map((given) => market.seats.index.at(given));
  const rows = terms.hasTwins ? rowsOrTwins(allotments, named, optimal()) : named;
  allotments.forEach((given, at) => {
    const [applicant, row] = [terms.indexOf(given.applicant), rows[at]];
    const rule = faultOf(applicant, row);
    if (rule) usurpers.push({ rule, id: given.applicant, seat: seatOf(row ?? given), row });
    else seating.seat(applicant!, row!);
  });

  for (const row of terms.rows) {
    if (seating.offers(row) === 0) continue;
    const capacity = seating.capacity(row);
    while (seating.offers(row) > capacity) {
      const rule = fitsWithEveryLinkOn(row, seating) ? 'lending' : 'seats';
      usurpers.push({ rule, id: terms.idOf(seating.intake(row).removeWeakest()!.applicant), seat: seatOf(row) });
    }
  }
  return { seating, usurpers };
}

/** The first of her choices that names the programme of either row. */
function firstPlaceAt(
  codes: Uint32Array,
  { programmeIndex: one }: MatrixRow,
  { programmeIndex: other }: MatrixRow,
): number {
  let place = 0;
  while (place < codes.length && programmeIn(codes[place]!) !== one && programmeIn(codes[place]!) !== other) place++;
  return place;
}

/**
 * A twin shows under its row's name, and an allotment need not mark it. Whoever is rightly under that name is taken to be
 * where she should be, which leaves a wrong mark to be found as one. Anyone else goes by her mark, or where there is room.
 */
function rowsOrTwins(
  allotments: readonly SeatGiven[],
  named: readonly (MatrixRow | undefined)[],
  { terms, rows: rightRows }: Seating,
): (MatrixRow | undefined)[] {
  const { index } = terms.market.seats;
  const known = allotments.map(({ applicant: id }, at) => {
    const applicant = terms.indexOf(id) ?? -1;
    return [rightRows[applicant], terms.heldRows[applicant]].find((row) => row && index.namesakeOf(row) === named[at]);
  });
  const taken = new Int32Array(terms.rows.length);
  for (const row of known) if (row) taken[row.index]!++;

  return named.map((row, at) => {
    if (!row || known[at] || !terms.families[index.twinOf(row).index]) return known[at] ?? row;
    return isInherited(allotments[at]!) || ++taken[row.index]! > row.seats ? index.twinOf(row) : row;
  });
}

function fitsWithEveryLinkOn(row: MatrixRow, seating: Seating): boolean {
  const family = seating.terms.families[row.index];
  if (!family) return false;
  const links = family.links.map((link) => ({ ...link, isOn: true }));
  return placeSeats({ ...family, links }, seating).got[family.rows.indexOf(row)] === seating.offers(row);
}
