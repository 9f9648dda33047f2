import type { Applicant } from './applicant';
import { PackedRanks } from './packed-ranks';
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
  /** By merit list: whether its ranks all differ, and are whole numbers from 1 that fit in 30 bits. */
  readonly isStrict: readonly boolean[];
  /** Whether every list is so, even those that no row goes by. */
  readonly areAllStrict: boolean;
}

/** Room for this many ranks each is made at first. Pages that are never written cost nothing. */
const USUAL_LISTS = 4;

const laidOut = new WeakMap<readonly Applicant[], { seats: SeatMatrix; table: RankTable }>();

/** A frozen roll is laid out once, for its checks, the engine and the verifier. */
export function toRankTable(applicants: readonly Applicant[], seats: SeatMatrix): RankTable {
  const known = laidOut.get(applicants);
  if (known?.seats === seats) return known.table;
  const table = layOut(applicants, seats.index.listIndexes);
  if (Object.isFrozen(applicants)) laidOut.set(applicants, { seats, table });
  return table;
}

function layOut(applicants: readonly Applicant[], listIndexes: ReadonlyMap<string, number>): RankTable {
  const starts = new Int32Array(applicants.length + 1);
  let lists = new Int32Array(USUAL_LISTS * applicants.length);
  let ranks = new Float64Array(lists.length);
  let size = 0;
  const others = new Map<string, number[]>();
  const add = (name: string, rank: number, list: number | undefined): void => {
    if (list === undefined) return void (others.get(name)?.push(rank) ?? others.set(name, [rank]));
    if (size === lists.length) [lists, ranks] = [grown(lists, Int32Array), grown(ranks, Float64Array)];
    lists[size] = list;
    ranks[size++] = rank;
  };
  applicants.forEach((applicant, owner) => {
    const packed = PackedRanks.of(applicant);
    if (packed) packed.forEach(listIndexes, add);
    else for (const name in applicant.ranks) add(name, applicant.ranks[name]!, listIndexes.get(name));
    starts[owner + 1] = size;
  });

  const owners = new Int32Array(size);
  for (let owner = 0; owner < applicants.length; owner++)
    for (let entry = starts[owner]!; entry < starts[owner + 1]!; entry++) owners[entry] = owner;
  [lists, ranks] = [lists.subarray(0, size), ranks.subarray(0, size)];
  const grouped = byList(lists, ranks, listIndexes.size);
  const isStrict = grouped.map(({ ranks }) => areStrict(ranks));
  const areAllStrict = !isStrict.includes(false) && [...others.values()].every(areStrict);
  return { starts, lists, owners, ranks, entriesOn: grouped.map(({ entries }) => entries), isStrict, areAllStrict };
}

function grown<T extends Int32Array | Float64Array>(numbers: T, Kind: new (length: number) => T): T {
  const larger = new Kind(4 * numbers.length);
  larger.set(numbers);
  return larger;
}

/** A counting sort. */
function byList(lists: Int32Array, ranks: Float64Array, count: number): { entries: Int32Array; ranks: Float64Array }[] {
  const ends = new Int32Array(count + 1);
  for (let entry = 0; entry < lists.length; entry++) ends[lists[entry]! + 1]!++;
  for (let list = 1; list < count; list++) ends[list]! += ends[list - 1]!;
  const [entries, sorted] = [new Int32Array(lists.length), new Float64Array(lists.length)];
  for (let entry = 0; entry < lists.length; entry++) {
    const at = ends[lists[entry]!]!++;
    entries[at] = entry;
    sorted[at] = ranks[entry]!;
  }
  return Array.from({ length: count }, (_, list) => {
    const span = [ends[list - 1] ?? 0, ends[list]];
    return { entries: entries.subarray(...span), ranks: sorted.subarray(...span) };
  });
}

/** Puts the ranks in a hash table with linear probing, in which 0 is a free slot. */
function areStrict(ranks: ArrayLike<number>): boolean {
  const shift = Math.clz32(ranks.length + 1) - 1;
  const slots = new Int32Array(2 ** (32 - shift));
  for (let at = 0; at < ranks.length; at++) {
    const rank = ranks[at]!;
    if (rank < 1 || rank !== (rank & 0x3fffffff)) return false;
    let slot = Math.imul(rank, 0x9e3779b1) >>> shift;
    for (; slots[slot] !== 0; slot = (slot + 1) & (slots.length - 1)) if (slots[slot] === rank) return false;
    slots[slot] = rank;
  }
  return true;
}
