import type { Applicant } from './applicant';
import type { SeatMatrix } from './seat-matrix';

/**
 * Every rank on a merit list that some row goes by, end to end. Its size goes by the ranks that there are, not by
 * applicants times lists. Those of the applicant at `index` run from `starts[index]` to `starts[index + 1]`.
 */
export interface RankTable {
  readonly starts: Int32Array;
  /** By entry: the index of its merit list, whose it is, and the rank. */
  readonly lists: readonly number[];
  readonly owners: readonly number[];
  readonly ranks: readonly number[];
  /** By merit list, its entries, in the order of the roll. */
  readonly entriesOn: readonly (readonly number[])[];
}

export function toRankTable(applicants: readonly Applicant[], seats: SeatMatrix): RankTable {
  const { listIndexes } = seats.index;
  const starts = new Int32Array(applicants.length + 1);
  const [lists, owners, ranks]: [number[], number[], number[]] = [[], [], []];
  const entriesOn = seats.meritLists.map((): number[] => []);
  applicants.forEach((applicant, owner) => {
    for (const name in applicant.ranks) {
      const list = listIndexes.get(name);
      if (list === undefined) continue;
      entriesOn[list]!.push(lists.length);
      lists.push(list);
      owners.push(owner);
      ranks.push(applicant.ranks[name]!);
    }
    starts[owner + 1] = lists.length;
  });
  return { starts, lists, owners, ranks, entriesOn };
}
