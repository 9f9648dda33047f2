import type { Applicant } from './applicant';
import type { SeatMatrix } from './seat-matrix';

/**
 * Every rank on a merit list that some row goes by, end to end. Its size goes by the ranks that there are, not by
 * applicants times lists. Those of the applicant at `index` run from `starts[index]` to `starts[index + 1]`.
 */
export interface RankTable {
  readonly starts: Int32Array;
  /** By entry: the index of its merit list, whose it is, and the rank. */
  readonly lists: Int32Array;
  readonly owners: Int32Array;
  readonly ranks: Float64Array;
  /** By merit list, its entries, in the order of the roll. */
  readonly entriesOn: readonly Int32Array[];
}

/** Room for this many ranks each is made at first. Pages that are never written cost nothing. */
const USUAL_LISTS = 4;

export function toRankTable(applicants: readonly Applicant[], seats: SeatMatrix): RankTable {
  const { listIndexes } = seats.index;
  const starts = new Int32Array(applicants.length + 1);
  let lists = new Int32Array(USUAL_LISTS * applicants.length);
  let ranks = new Float64Array(lists.length);
  let size = 0;
  for (let owner = 0; owner < applicants.length; owner++) {
    const hers = applicants[owner]!.ranks;
    for (const name in hers) {
      const list = listIndexes.get(name);
      if (list === undefined) continue;
      if (size === lists.length) [lists, ranks] = [grown(lists, Int32Array), grown(ranks, Float64Array)];
      lists[size] = list;
      ranks[size++] = hers[name]!;
    }
    starts[owner + 1] = size;
  }

  const owners = new Int32Array(size);
  for (let owner = 0; owner < applicants.length; owner++)
    for (let entry = starts[owner]!; entry < starts[owner + 1]!; entry++) owners[entry] = owner;
  lists = lists.subarray(0, size);
  return { starts, lists, owners, ranks: ranks.subarray(0, size), entriesOn: byList(lists, listIndexes.size) };
}

function grown<T extends Int32Array | Float64Array>(numbers: T, Kind: new (length: number) => T): T {
  const larger = new Kind(2 * numbers.length);
  larger.set(numbers);
  return larger;
}

/** A counting sort. */
function byList(lists: Int32Array, count: number): Int32Array[] {
  const ends = new Int32Array(count + 1);
  for (let entry = 0; entry < lists.length; entry++) ends[lists[entry]! + 1]!++;
  for (let list = 1; list < count; list++) ends[list]! += ends[list - 1]!;
  const entries = new Int32Array(lists.length);
  for (let entry = 0; entry < lists.length; entry++) entries[ends[lists[entry]!]!++] = entry;
  return Array.from({ length: count }, (_, list) => entries.subarray(ends[list - 1] ?? 0, ends[list]));
}
