import type { MatrixRow } from '@avantan/market';
import { ANY_MERIT } from './intake';
import type { Profile } from './reserves-met';
import type { Terms } from './terms';

/** The thresholds that matter to applicants with the same profile and category, who may pass the same gates. */
export interface Known {
  readonly category: number;
  readonly mayPass: Uint8Array;
  /** `ANY_MERIT` where the row has not been asked. */
  readonly byRow: Int32Array;
  /** None of their rows in the programme has a higher one. */
  readonly byProgramme: Int32Array;
}

/**
 * What each row last answered to each profile: the merit that it takes to get in. It spares asking again for each of
 * millions of contracts. More offers never make a row easier to enter, so an old answer can rule her out, but not in.
 */
export class Thresholds {
  private readonly byProfile = new Map<Profile, { byRow: Int32Array; byGates: Map<Uint8Array, Known[]> }>();

  constructor(
    private readonly terms: Terms,
    private readonly ask: (row: MatrixRow, profile: Profile) => number,
  ) {}

  of(applicant: number): Known {
    const { terms, byProfile } = this;
    const [profile, category] = [terms.profiles[applicant]!, terms.ownCategories[applicant]!];
    const { mayPass } = terms.credentialsOf(applicant);
    if (!byProfile.has(profile))
      byProfile.set(profile, { byRow: new Int32Array(terms.rows.length).fill(ANY_MERIT), byGates: new Map() });
    const { byRow, byGates } = byProfile.get(profile)!;
    const byCategory = byGates.get(mayPass) ?? byGates.set(mayPass, []).get(mayPass)!;
    return (byCategory[category] ??= {
      category,
      mayPass,
      byRow,
      byProgramme: new Int32Array(terms.tries.length).fill(ANY_MERIT),
    });
  }

  /** Whether the row would take her now. Call `of` for her first. */
  admits(applicant: number, row: MatrixRow): boolean {
    const profile = this.terms.profiles[applicant]!;
    const threshold = (this.byProfile.get(profile)!.byRow[row.index] = this.ask(row, profile));
    return this.terms.merits.on(row.listIndex, applicant) < threshold;
  }

  /** Works out `known.byProgramme` for one programme. */
  sumUp({ mayPass, category, byRow, byProgramme }: Known, programme: number): void {
    let highest = 0;
    for (const { gate, index } of this.terms.triesUnder(category)[programme]!)
      if (mayPass[gate.index]) highest = Math.max(highest, byRow[index]!);
    byProgramme[programme] = highest;
  }
}
