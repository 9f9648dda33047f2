import { ANY_MERIT } from './intake';
import type { Profile } from './reserves-met';
import type { Slot, Terms } from './terms';

/** The thresholds that matter to applicants with the same profile, category and eligible pools. */
export interface Known {
  readonly profile: Profile;
  readonly category: number;
  readonly eligible: Uint8Array;
  /** `ANY_MERIT` where the answer is not known. */
  readonly bySlot: Int32Array;
  /** None of their slots in the programme has a higher one. */
  readonly byProgramme: Int32Array;
}

/**
 * What each category last answered to each profile: the merit that it takes to get in. It spares asking again for each of
 * millions of contracts. It assumes nothing of the rules, so a category that changes must be revised.
 */
export class Thresholds {
  private readonly byProfile = new Map<Profile, Int32Array>();
  private readonly byEligibility = new Map<Uint8Array, Known[]>();
  /** By programme, those that have a threshold for it as a whole. */
  private readonly summedUp: Known[][];

  constructor(
    private readonly terms: Terms,
    private readonly ask: (slot: Slot, profile: Profile) => number,
  ) {
    this.summedUp = terms.market.seats.programmes.map(() => []);
  }

  of(applicant: number): Known {
    const { terms, byProfile, byEligibility } = this;
    const [profile, category] = [terms.profiles[applicant]!, terms.ownCategories[applicant]!];
    const eligible = terms.eligiblePools(applicant);
    const kinds = byEligibility.get(eligible) ?? byEligibility.set(eligible, []).get(eligible)!;
    for (const kind of kinds) if (kind.profile === profile && kind.category === category) return kind;

    if (!byProfile.has(profile)) byProfile.set(profile, new Int32Array(terms.slots.length).fill(ANY_MERIT));
    const byProgramme = new Int32Array(this.summedUp.length).fill(ANY_MERIT);
    kinds.push({ profile, category, eligible, bySlot: byProfile.get(profile)!, byProgramme });
    return kinds.at(-1)!;
  }

  /** Whether the category would take her now. Call `of` for her first. */
  admits(applicant: number, slot: Slot): boolean {
    const profile = this.terms.profiles[applicant]!;
    const bySlot = this.byProfile.get(profile)!;
    if (bySlot[slot.index] === ANY_MERIT) bySlot[slot.index] = this.ask(slot, profile);
    return slot.merits[applicant]! < bySlot[slot.index]!;
  }

  /** Works out `known.byProgramme` for one programme. */
  sumUp(known: Known, programme: number): void {
    const { firstPools, market } = this.terms;
    const { eligible, category, bySlot, byProgramme } = known;
    let highest = 0;
    for (let pool = firstPools[programme]!; pool < firstPools[programme + 1]!; pool++) {
      const open = pool * market.seats.categories.length;
      if (eligible[pool]) highest = Math.max(highest, bySlot[open]!, bySlot[open + category]!);
    }
    if (highest !== ANY_MERIT && byProgramme[programme] === ANY_MERIT) this.summedUp[programme]!.push(known);
    byProgramme[programme] = highest;
  }

  revise(slot: Slot): void {
    const summedUp = this.summedUp[slot.programme]!;
    this.byProfile.forEach((bySlot, profile) => {
      const before = bySlot[slot.index]!;
      if (before === ANY_MERIT || (bySlot[slot.index] = this.ask(slot, profile)) <= before) return;
      for (const known of summedUp.splice(0)) known.byProgramme[slot.programme] = ANY_MERIT;
    });
  }
}
