import type { Profile } from './reserves-met';
import type { Slot } from './terms';

/** Every merit is below this. */
export const ANY_MERIT = 2 ** 31 - 1;

/**
 * What each category last answered to each profile: the merit that it takes to get in. It spares asking again for each of
 * millions of contracts. It assumes nothing of the rules, so a category that changes must be forgotten.
 */
export class Thresholds {
  private readonly byProfile = new Map<Profile, Int32Array>();

  constructor(private readonly slots: number) {}

  /** By slot; `ANY_MERIT` where the answer is not known. The caller writes answers into it. */
  of(profile: Profile): Int32Array {
    let thresholds = this.byProfile.get(profile);
    if (!thresholds) this.byProfile.set(profile, (thresholds = new Int32Array(this.slots).fill(ANY_MERIT)));
    return thresholds;
  }

  forget({ index }: Slot): void {
    for (const thresholds of this.byProfile.values()) thresholds[index] = ANY_MERIT;
  }
}
