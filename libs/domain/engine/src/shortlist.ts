import type { Counting, Reserves } from '@avantan/market';
import FlatQueue from 'flatqueue';
import { countReserves } from './count-reserves';
import type { Profile } from './profile';
import type { ReserveCount } from './reserve-count';

/**
 * The applicants whom one category holds. This class is the choice rule: add everyone, then reject down to capacity.
 *
 * Under either counting, reserves met has the exchange property of a matroid's rank. So the best set of one size is the
 * best set of the next size up less one member, and that member is the one whose leaving costs least.
 */
export class Shortlist {
  size = 0;
  guaranteed = 0;

  private readonly count: ReserveCount;
  /** Those who can be rejected, in a heap for each profile with the worst merit on top. */
  private readonly heaps = new Map<Profile, FlatQueue<number>>();
  /** By profile, the merit that was last rejected. */
  private readonly lastRejected = new Map<Profile, number>();

  constructor(reserves: Reserves, counting: Counting) {
    this.count = countReserves(reserves, counting);
  }

  /** `merit` orders applicants strictly; lower is better. */
  add(applicant: number, merit: number, profile: Profile, isGuaranteed: boolean): void {
    this.size++;
    this.count.add(profile);
    if (isGuaranteed) {
      this.guaranteed++;
      return;
    }
    if (!this.heaps.has(profile)) this.heaps.set(profile, new FlatQueue());
    this.heaps.get(profile)!.push(applicant, -merit);
  }

  /** Whether someone better, with the same types, has been rejected. That is final (Proposition 2), so she would be too. */
  bars(merit: number, profile: Profile): boolean {
    return merit >= (this.lastRejected.get(profile) ?? Infinity);
  }

  /** Of those not guaranteed who matter least to the reserves, removes and returns the one with the worst merit. */
  reject(): number {
    let weakest: Profile | undefined;
    let leastLoss = Infinity;
    let worstMerit = -Infinity;
    for (const [profile, heap] of this.heaps) {
      if (heap.length === 0) continue;
      const loss = this.count.lossWithout(profile);
      const merit = -heap.peekValue()!;
      if (loss < leastLoss || (loss === leastLoss && merit > worstMerit)) {
        weakest = profile;
        leastLoss = loss;
        worstMerit = merit;
      }
    }
    if (!weakest) throw new RangeError('A category has more guaranteed applicants than seats.');
    this.size--;
    this.lastRejected.set(weakest, worstMerit);
    this.count.remove(weakest);
    return this.heaps.get(weakest)!.pop()!;
  }
}
