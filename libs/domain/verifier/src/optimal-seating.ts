import { type ChoiceTable, codesOf, type MatrixRow } from '@avantan/market';
import { firstOffer } from './contract-list';
import { ANY_MERIT } from './intake';
import { placeSeats } from './place-seats';
import { Seating } from './seating';
import type { Terms } from './terms';
import { Thresholds } from './thresholds';

/** The applicant-optimal stable result, by deferred acceptance on this library's own reading of the rules. */
export function optimalSeating(terms: Terms, choices: ChoiceTable): Seating {
  const seating = new Seating(terms);
  const waiting = terms.merits.bestFirst().reverse();
  const places = new Uint32Array(waiting.length);
  // A row that has rejected someone gets no further seat by a further offer, so a newcomer must displace somebody.
  const isFull = new Uint8Array(terms.rows.length);
  const thresholds = new Thresholds(terms, (row, profile) =>
    isFull[row.index] ? seating.intake(row).threshold(profile, seating.offers(row)) : ANY_MERIT,
  );
  const fit = (row: MatrixRow, capacity: number): void => {
    if (seating.offers(row) <= capacity) return;
    while (seating.offers(row) > capacity) waiting.push(seating.intake(row).removeWeakest()!.applicant);
    isFull[row.index] = 1;
  };

  for (let applicant; (applicant = waiting.pop()) !== undefined;) {
    const who = applicant;
    // She takes up her list at the choice where she left it. What rejected her there would again.
    const isTaken = (row: MatrixRow, place: number): boolean => {
      places[who] = place;
      return row === terms.heldRows[who] || thresholds.admits(who, row);
    };
    const row = firstOffer(terms, applicant, codesOf(choices, applicant), isTaken, places[applicant], thresholds);
    seating.rows[applicant] = undefined;
    if (!row) continue;

    seating.seat(applicant, row);
    const family = terms.families[row.index];
    if (family) placeSeats(family, seating).got.forEach((capacity, at) => fit(family.rows[at]!, capacity));
    else fit(row, row.seats);
  }
  return seating;
}
