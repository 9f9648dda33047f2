import { createHash } from 'node:crypto';
import { type Applicant, compareIds, rankOn } from '@avantan/market';

/** The merit of someone who is not on a list: worse than anyone's who is. */
export const UNRANKED = 2 ** 31 - 1;

/** By applicant index, her place on the list from 0, with ties settled by the seed. */
export function meritOrder(applicants: readonly Applicant[], meritList: string, tieSeed: string | null): Int32Array {
  const ranks = new Float64Array(applicants.map((applicant) => rankOn(applicant, meritList) ?? Infinity));
  const sorted = ranks.toSorted();
  const merit = new Int32Array(applicants.length).fill(UNRANKED);
  const ties = new Map<number, number[]>();
  ranks.forEach((rank, applicant) => {
    if (rank === Infinity) return;
    const place = (merit[applicant] = countBelow(rank, sorted));
    if (sorted[place + 1] === rank) (ties.get(place) ?? ties.set(place, []).get(place)!).push(applicant);
  });

  for (const [place, tied] of ties) {
    if (tieSeed === null) throw new RangeError('Ranks are tied, and there is no tie seed.');
    const lot = (applicant: number): string =>
      createHash('sha256').update(`${tieSeed}:${applicants[applicant]!.id}`).digest('hex');
    tied
      .map((applicant) => ({ applicant, lot: lot(applicant) }))
      .sort((one, other) => compareIds(one.lot, other.lot))
      .forEach(({ applicant }, at) => (merit[applicant] = place + at));
  }
  return merit;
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
