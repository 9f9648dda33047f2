import type { Profile } from './profile';
import type { ReserveCount } from './reserve-count';

/** One-to-all counting: an applicant counts toward every type that she has. */
export class TypeTally implements ReserveCount {
  /** For each reserved type, its reserve less its applicants. */
  constructor(private readonly unmet: Map<string, number>) {}

  add(profile: Profile): void {
    this.change(profile, -1);
  }

  remove(profile: Profile): void {
    this.change(profile, 1);
  }

  lossWithout(profile: Profile): number {
    let loss = 0;
    for (const type of profile) if ((this.unmet.get(type) ?? -1) >= 0) loss++;
    return loss;
  }

  private change(profile: Profile, step: number): void {
    for (const type of profile) {
      const unmet = this.unmet.get(type);
      if (unmet !== undefined) this.unmet.set(type, unmet + step);
    }
  }
}
