import { compareIds, lotFor, type Market, toRankTable } from '@avantan/market';

/** The merit of someone who is not on a list: worse than anyone's who is. */
export const UNRANKED = 2 ** 31 - 1;

/** Each applicant's merit on each list that she is on: a number from 0, lower for the better, and never tied. */
export class Merits {
  /** The entries of the rank table, each as its list and then its merit. Side by side, they take one trip to memory. */
  private readonly pairs: Int32Array;
  private readonly starts: Int32Array;
  private readonly byList: Int32Array;
  private atHand = 0;

  constructor({ applicants, seats, tieSeed }: Market) {
    const { starts, lists, owners, ranks, entriesOn, isStrict } = toRankTable(applicants, seats);
    this.starts = starts;
    this.pairs = new Int32Array(2 * lists.length);
    for (let entry = 0; entry < lists.length; entry++) {
      this.pairs[2 * entry] = lists[entry]!;
      this.pairs[2 * entry + 1] = ranks[entry]! - 1;
    }
    this.byList = new Int32Array(entriesOn.length + 1).fill(UNRANKED);
    for (const entries of entriesOn.filter((_, list) => !isStrict[list])) {
      const lotOf = (at: number): string => {
        if (tieSeed === null) throw new RangeError('Ranks are tied, and there is no tie seed.');
        return lotFor(applicants[owners[entries[at]!]!]!.id, tieSeed);
      };
      const onList = new Float64Array(entries.length);
      for (let at = 0; at < entries.length; at++) onList[at] = ranks[entries[at]!]!;
      const places = placesOf(onList, lotOf);
      for (let at = 0; at < entries.length; at++) this.pairs[2 * entries[at]! + 1] = places[at]!;
    }
  }

  bestOf(applicant: number): number {
    const { starts, pairs } = this;
    let best = UNRANKED;
    for (let entry = starts[applicant]!; entry < starts[applicant + 1]!; entry++)
      best = Math.min(best, pairs[2 * entry + 1]!);
    return best;
  }

  /** By merit list, and then the best of them. One array serves everyone, so it holds only until the next call. */
  of(applicant: number): Int32Array {
    const { byList, starts, pairs, atHand } = this;
    for (let entry = starts[atHand]!; entry < starts[atHand + 1]!; entry++) byList[pairs[2 * entry]!] = UNRANKED;
    let best = UNRANKED;
    for (let entry = starts[applicant]!; entry < starts[applicant + 1]!; entry++)
      best = Math.min(best, (byList[pairs[2 * entry]!] = pairs[2 * entry + 1]!));
    byList[byList.length - 1] = best;
    this.atHand = applicant;
    return byList;
  }
}

function placesOf(ranks: Float64Array, lotOf: (at: number) => string): Int32Array {
  const sorted = ranks.toSorted();
  const places = new Int32Array(ranks.length);
  const ties = new Map<number, number[]>();
  ranks.forEach((rank, at) => {
    const place = (places[at] = countBelow(rank, sorted));
    if (sorted[place + 1] === rank) (ties.get(place) ?? ties.set(place, []).get(place)!).push(at);
  });

  for (const [place, tied] of ties) {
    tied
      .map((at) => ({ at, lot: lotOf(at) }))
      .sort((one, other) => compareIds(one.lot, other.lot))
      .forEach(({ at }, behind) => (places[at] = place + behind));
  }
  return places;
}

function countBelow(rank: number, sorted: Float64Array): number {
  let low = 0;
  for (let high = sorted.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (sorted[middle]! < rank) low = middle + 1;
    else high = middle;
  }
  return low;
}
