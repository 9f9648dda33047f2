import { createHash } from 'node:crypto';
import { compareIds, type Market, type RankTable, toRankTable } from '@avantan/market';

/** The merit of someone who is not on a list: worse than anyone's who is. */
export const UNRANKED = 2 ** 31 - 1;

/** Each applicant's place, from 0, on each merit list that she is on. */
export class Merits {
  private readonly table: RankTable;
  /** By entry of the table. */
  private readonly places: Int32Array;
  private readonly byList: Int32Array;
  private atHand = 0;

  constructor({ applicants, seats, tieSeed }: Market) {
    const { owners, ranks, entriesOn } = (this.table = toRankTable(applicants, seats));
    this.places = new Int32Array(ranks.length);
    this.byList = new Int32Array(entriesOn.length + 1).fill(UNRANKED);
    for (const entries of entriesOn) {
      const lotOf = (at: number): string => {
        if (tieSeed === null) throw new RangeError('Ranks are tied, and there is no tie seed.');
        return createHash('sha256').update(`${tieSeed}:${applicants[owners[entries[at]!]!]!.id}`).digest('hex');
      };
      const places = placesOf(new Float64Array(entries.map((entry) => ranks[entry]!)), lotOf);
      entries.forEach((entry, at) => (this.places[entry] = places[at]!));
    }
  }

  /** By merit list, and then the best of them. One array serves everyone, so it holds only until the next call. */
  of(applicant: number): Int32Array {
    const { byList, places, atHand } = this;
    const { starts, lists } = this.table;
    for (let entry = starts[atHand]!; entry < starts[atHand + 1]!; entry++) byList[lists[entry]!] = UNRANKED;
    let best = UNRANKED;
    for (let entry = starts[applicant]!; entry < starts[applicant + 1]!; entry++)
      best = Math.min(best, (byList[lists[entry]!] = places[entry]!));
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
  // Where ranks run 1, 2, 3 with no gap, there is nothing to search for.
  if (sorted[rank - 1] === rank && sorted[rank - 2] !== rank) return rank - 1;
  let low = 0;
  for (let high = sorted.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (sorted[middle]! < rank) low = middle + 1;
    else high = middle;
  }
  return low;
}
