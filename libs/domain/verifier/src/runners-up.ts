import { type ChoiceTable, codesOf, type MatrixRow } from '@avantan/market';
import { firstOffer } from './contract-list';
import { ANY_MERIT, type Member } from './intake';
import type { Profile } from './reserves-met';
import type { Seating } from './seating';
import { Thresholds } from './thresholds';

/** For each of these rows, the best offer of each profile that it rejected. A seat that fell vacant would go to one of them. */
export function runnersUp(
  { terms, rows: seats }: Seating,
  choices: ChoiceTable,
  rows: readonly MatrixRow[],
): Map<MatrixRow, Member[]> {
  const best = new Map(rows.map((row) => [row, new Map<Profile, Member>()]));
  const thresholds = new Thresholds(terms, (row, profile) =>
    best.has(row) ? (best.get(row)!.get(profile)?.merit ?? ANY_MERIT) : 0,
  );

  for (let applicant = 0; applicant < seats.length; applicant++) {
    const seat = seats[applicant];
    const isHerSeat = (row: MatrixRow): boolean => {
      if (row === seat) return true;
      if (!thresholds.admits(applicant, row)) return false;
      best.get(row)!.set(terms.profiles[applicant]!, terms.member(applicant, row));
      return false;
    };
    firstOffer(terms, applicant, codesOf(choices, applicant), isHerSeat, 0, thresholds, seat);
  }
  return new Map([...best].map(([row, byProfile]) => [row, [...byProfile.values()]]));
}
