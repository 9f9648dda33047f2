import { type Applicant, type Disclosure, LONGEST_ID, rankColumn } from './applicant';
import { isTypeName } from './horizontal-type';
import { didYouMean, quote } from './problems';
import { toRankTable } from './rank-table';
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

/** A fault in a rank comes with its merit list, since that rank may be from another file. */
export type RollReport = (index: number, message: string, meritList?: string) => void;

/** A map is slow for a national list, and an array for each of thousands of lists is too large. */
const LISTS_WITH_ARRAYS = 16;

export function checkRoll(applicants: readonly Applicant[], rules: RollRules, report: RollReport): void {
  const ids = new Set<string>();
  const lists = new Map<string, RanksTaken>();
  const { areAllStrict } = toRankTable(applicants, rules.seats);

  applicants.forEach((applicant, index) => {
    const { id } = applicant;
    if (id === '') report(index, 'applicant is blank. Give her id.');
    else if (id.length > LONGEST_ID)
      report(index, `applicant ${quote(id)} is over ${LONGEST_ID} characters long. Shorten it.`);
    else if (ids.size === ids.add(id).size) return report(index, listedTwice(id));

    const fault = disclosureFault(applicant, rules);
    if (fault) report(index, fault);

    if (areAllStrict) return;
    for (const list in applicant.ranks) {
      const rank = applicant.ranks[list]!;
      if (!Number.isInteger(rank) || rank < 1)
        report(index, `${rankColumn(list)} ${rank} must be a whole number from 1.`);
      if (rules.tieSeed !== null) continue;
      let taken = lists.get(list);
      if (!taken) lists.set(list, (taken = new RanksTaken(lists.size < LISTS_WITH_ARRAYS ? applicants.length : 0)));
      const first = taken.take(rank, index);
      if (first === index) continue;
      const fault = `${rankColumn(list)} ${rank} is a tie between ${quote(applicants[first]!.id)} and ${quote(id)}`;
      report(index, `${fault}. Correct the ranks, or give a tie seed.`, list);
    }
  });
}

/** Who first had each rank of one merit list. */
class RanksTaken {
  /** By rank, her index plus one. Most ranks are within the size of the roll. */
  private readonly near: Uint32Array;
  private readonly far = new Map<number, number>();

  constructor(largestNear: number) {
    this.near = new Uint32Array(largestNear + 1);
  }

  /** Returns the index of the first to have it. */
  take(rank: number, applicant: number): number {
    if (this.near[rank] !== undefined) return (this.near[rank] ||= applicant + 1) - 1;
    return this.far.get(rank) ?? this.far.set(rank, applicant).get(rank)!;
  }
}

export function listedTwice(id: string): string {
  return `applicant ${quote(id)} is listed twice. If they are two people, give each her own id; if one, put all that she has in one row.`;
}
