import { createHash } from 'node:crypto';
import { type Applicant, compareIds, rankOn } from '@avantan/market';

/** The merit of someone who is not on a list: worse than anyone's who is. */
export const UNRANKED = 2 ** 31 - 1;

/** By applicant index, her place on the list from 0, with ties settled by the seed. */
export function meritOrder(applicants: readonly Applicant[], meritList: string, tieSeed: string | null): Int32Array {
  const ranks = Float64Array.from(applicants, (applicant) => rankOn(applicant, meritList) ?? 0);
  const lots = new Map<number, string>();
  const lot = (index: number): string => {
    if (tieSeed === null) throw new RangeError('Ranks are tied, and there is no tie seed.');
    if (!lots.has(index))
      lots.set(index, createHash('sha256').update(`${tieSeed}:${applicants[index]!.id}`).digest('hex'));
    return lots.get(index)!;
  };

  const ranked = [...applicants.keys()].filter((index) => ranks[index] !== 0);
  ranked.sort((one, other) => ranks[one]! - ranks[other]! || compareIds(lot(one), lot(other)));

  const merit = new Int32Array(applicants.length).fill(UNRANKED);
  ranked.forEach((applicant, place) => (merit[applicant] = place));
  return merit;
}
