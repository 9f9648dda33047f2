import { type Applicant, type Disclosure, LONGEST_ID, rankColumn } from './applicant';
import { isTypeName } from './horizontal-type';
import { didYouMean, quote, type Report } from './problems';
import { type Counting, overlapAmong } from './reserves';
import type { SeatMatrix } from './seat-matrix';

export interface RollRules {
  readonly seats: SeatMatrix;
  readonly counting: Counting;
  readonly tieSeed: string | null;
}

export function unknownCategory(name: string, seats: SeatMatrix): string {
  const remedy = didYouMean(name, seats.categories, ` Use one of ${seats.categories.join(', ')}.`);
  return `category ${quote(name)} is neither a national one nor in the seat matrix.${remedy}`;
}

export function disclosureFault(
  disclosure: Disclosure,
  { seats, counting }: Omit<RollRules, 'tieSeed'>,
): string | undefined {
  const { category, horizontal } = disclosure;
  if (category !== null && !seats.category(category)) return unknownCategory(category, seats);

  const malformed = horizontal.find((type) => !isTypeName(type));
  if (malformed !== undefined) {
    return `horizontal ${quote(malformed)} is not a type. Write a path such as PwD or PwD/blind.`;
  }
  const overlap = counting === 'one-to-all' && overlapAmong(seats.reservedTypesOf(horizontal));
  if (!overlap) return undefined;
  const types = overlap.map((type) => quote(seats.types.get(type)!)).join(' and ');
  return `horizontal types ${types} overlap: neither is inside the other. That needs one-to-one counting.`;
}

export function checkRoll(applicants: readonly Applicant[], rules: RollRules, report: Report): void {
  const ids = new Set<string>();
  const rankHolders = new Map<string, Map<number, string>>();

  applicants.forEach((applicant, index) => {
    const { id } = applicant;
    if (id === '') report(index, 'applicant is blank. Give her id.');
    else if (id.length > LONGEST_ID)
      report(index, `applicant ${quote(id)} is over ${LONGEST_ID} characters long. Shorten it.`);
    else if (ids.has(id)) return report(index, `applicant ${quote(id)} is listed twice. Keep one row.`);
    ids.add(id);

    const fault = disclosureFault(applicant, rules);
    if (fault) report(index, fault);

    for (const [list, rank] of Object.entries(applicant.ranks)) {
      if (!Number.isInteger(rank) || rank < 1)
        report(index, `${rankColumn(list)} ${rank} must be a whole number from 1.`);
      if (rules.tieSeed !== null) continue;
      const holders = rankHolders.get(list) ?? new Map<number, string>();
      const rival = holders.get(rank);
      if (rival === undefined) rankHolders.set(list, holders.set(rank, id));
      else {
        const tie = `${rankColumn(list)} ${rank} is a tie between ${quote(rival)} and ${quote(id)}`;
        report(index, `${tie}. Correct the ranks, or give a tie seed.`);
      }
    }
  });
}
