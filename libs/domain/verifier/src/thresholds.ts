import type { MatrixRow } from '@avantan/market';
import { ANY_MERIT } from './intake';
import type { Profile } from './reserves-met';
import type { Terms } from './terms';

/** The thresholds that matter to applicants with the same profile, category and gates. */
export interface Known {
  readonly profile: Profile;
  readonly category: number;
  readonly passed: Uint8Array;
  /** `ANY_MERIT` where the answer is not known. */
  readonly byRow: Int32Array;
  /** None of their rows in the programme has a higher one. */
  readonly byProgramme: Int32Array;
}

/**
 * What each row last answered to each profile: the merit that it takes to get in. It spares asking again for each of
 * millions of contracts. It assumes nothing of the rules, so a row that changes must be revised.
 */
export class Thresholds {
  private readonly byProfile = new Map<Profile, Int32Array>();
  private readonly byGates = new Map<Uint8Array, Known[]>();
  /** By programme, those that have a threshold for it as a whole. */
  private readonly summedUp: Known[][];

  constructor(
    private readonly terms: Terms,
    private readonly ask: (row: MatrixRow, profile: Profile) => number,
  ) {
    this.summedUp = terms.market.seats.programmes.map(() => []);
  }

  of(applicant: number): Known {
    const { terms, byProfile, byGates } = this;
    const [profile, category] = [terms.profiles[applicant]!, terms.ownCategories[applicant]!];
    const passed = terms.gatesPassedBy(applicant);
    const kinds = byGates.get(passed) ?? byGates.set(passed, []).get(passed)!;
    for (const kind of kinds) if (kind.profile === profile && kind.category === category) return kind;

    if (!byProfile.has(profile)) byProfile.set(profile, new Int32Array(terms.rows.length).fill(ANY_MERIT));
    const byProgramme = new Int32Array(this.summedUp.length).fill(ANY_MERIT);
    kinds.push({ profile, category, passed, byRow: byProfile.get(profile)!, byProgramme });
    return kinds.at(-1)!;
  }

  /** Whether the row would take her now. Call `of` for her first. */
  admits(applicant: number, row: MatrixRow): boolean {
    const profile = this.terms.profiles[applicant]!;
    const byRow = this.byProfile.get(profile)!;
    if (byRow[row.index] === ANY_MERIT) byRow[row.index] = this.ask(row, profile);
    return this.terms.merits.on(row.listIndex, applicant) < byRow[row.index]!;
  }

  /** Works out `known.byProgramme` for one programme. */
  sumUp(known: Known, programme: number): void {
    const { passed, category, byRow, byProgramme } = known;
    let highest = 0;
    for (const { gate, index } of this.terms.triesUnder(category)[programme]!)
      if (passed[gate.index]) highest = Math.max(highest, byRow[index]!);
    if (highest !== ANY_MERIT && byProgramme[programme] === ANY_MERIT) this.summedUp[programme]!.push(known);
    byProgramme[programme] = highest;
  }

  revise(row: MatrixRow): void {
    const summedUp = this.summedUp[row.programmeIndex]!;
    this.byProfile.forEach((byRow, profile) => {
      const before = byRow[row.index]!;
      if (before === ANY_MERIT || (byRow[row.index] = this.ask(row, profile)) <= before) return;
      for (const known of summedUp.splice(0)) known.byProgramme[row.programmeIndex] = ANY_MERIT;
    });
  }
}
