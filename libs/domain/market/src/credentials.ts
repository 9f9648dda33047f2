/** A tag or type by its number, and whether it is wanted. All clauses must hold, each by any of its conditions. */
export type Clauses = readonly (readonly { readonly number: number; readonly wanted: boolean }[])[];

/** The tags and types of an applicant that some gate asks about. All who have the same ones share one of these. */
export class Credentials {
  /** By gate index: 1 where she passes. Only common credentials have it. */
  private passed?: Uint8Array;

  constructor(
    /** A bit for each number, sixteen to a character. */
    private readonly bits: string,
    /** By gate index. */
    private readonly gates: readonly Clauses[],
    private readonly allPassed: Uint8Array,
    private meetingsLeft: number,
  ) {}

  /** Whether enough applicants have these to pay for tables of their own. Where each has her own mix of tags, none do. */
  get areCommon(): boolean {
    return this.passed !== undefined;
  }

  /** By gate index: 0 only where she fails. Rare credentials share one that is all 1, and so share any table kept by it. */
  get mayPass(): Uint8Array {
    return this.passed ?? this.allPassed;
  }

  passes(gate: number): boolean {
    return this.passed ? this.passed[gate] === 1 : this.meet(this.gates[gate]!);
  }

  /** Notes one more applicant who has them. */
  count(): this {
    if (!this.passed && --this.meetingsLeft === 0)
      this.passed = Uint8Array.from(this.gates, (clauses) => Number(this.meet(clauses)));
    return this;
  }

  private meet(clauses: Clauses): boolean {
    next: for (const clause of clauses) {
      for (const { number, wanted } of clause)
        if (((this.bits.charCodeAt(number >> 4) >> (number & 15)) & 1) === (wanted ? 1 : 0)) continue next;
      return false;
    }
    return true;
  }
}
