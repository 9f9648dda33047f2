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
  if (horizontal.length === 0) return undefined;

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
  const ties = tiesAmong(rules.tieSeed === null ? applicants : []);

  applicants.forEach((applicant, index) => {
    const { id } = applicant;
    if (id === '') report(index, 'applicant is blank. Give her id.');
    else if (id.length > LONGEST_ID)
      report(index, `applicant ${quote(id)} is over ${LONGEST_ID} characters long. Shorten it.`);
    else if (ids.has(id)) return report(index, `applicant ${quote(id)} is listed twice. Keep one row.`);
    ids.add(id);

    const fault = disclosureFault(applicant, rules);
    if (fault) report(index, fault);

    for (const list in applicant.ranks) {
      const rank = applicant.ranks[list]!;
      if (!Number.isInteger(rank) || rank < 1)
        report(index, `${rankColumn(list)} ${rank} must be a whole number from 1.`);
      const tie = ties.get(list)?.get(rank);
      if (!tie) continue;
      if (tie.first === undefined) tie.first = id;
      else {
        const fault = `${rankColumn(list)} ${rank} is a tie between ${quote(tie.first)} and ${quote(id)}`;
        report(index, `${fault}. Correct the ranks, or give a tie seed.`);
      }
    }
  });
}

/** By merit list, the ranks that occur twice. Sorting finds them much sooner than a map of every rank would. */
function tiesAmong(applicants: readonly Applicant[]): Map<string, Map<number, { first?: string }>> {
  const lists = new Map<string, number[]>();
  for (const { ranks } of applicants) {
    for (const list in ranks) (lists.get(list) ?? lists.set(list, []).get(list)!).push(ranks[list]!);
  }
  const ties = new Map<string, Map<number, object>>();
  for (const [list, ranks] of lists) {
    const tied = new Float64Array(ranks).sort().filter((rank, at, sorted) => rank === sorted[at - 1]);
    if (tied.length > 0) ties.set(list, new Map(Array.from(tied, (rank) => [rank, {}])));
  }
  return ties;
}
