import { type Counting, type Reserves, reservesByKey, slotsByKey } from '@avantan/market';
import { SlotMatching } from './slot-matching';

/** The keys of the reserved types that an applicant has. Applicants with the same types share one array. */
export type Profile = readonly string[];

/** Follows "reserves met" as a category's applicants come and go. */
export interface ReserveCount {
  add(profile: Profile): void;
  remove(profile: Profile): void;
  /** How far reserves met would fall if one applicant with this profile left. */
  lossWithout(profile: Profile): number;
}

export function countReserves(reserves: Reserves, counting: Counting): ReserveCount {
  return counting === 'one-to-one' ? new SlotMatching(slotsByKey(reserves)) : new TypeTally(reservesByKey(reserves));
}

/** One-to-all counting: an applicant counts toward every type that she has. */
class TypeTally implements ReserveCount {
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

/** Gives equal profiles one identity, so that they can key a map. */
export function profileInterner(): (types: readonly string[]) => Profile {
  const profiles = new Map<string, Profile>();
  return (types) => {
    const key = types.join(';');
    if (!profiles.has(key)) profiles.set(key, types);
    return profiles.get(key)!;
  };
}
