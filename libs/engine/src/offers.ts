import { categoryIn, type Holder, NO_CATEGORY, OPEN, type Programme, programmeIn } from '@avantan/market';
import { type Contracts, NONE, OPEN_INDEX } from './contracts';

/** Every applicant's side of the cumulative offer process. Choices expand to contracts only as she reaches them. */
export class Offers {
  /** By applicant, the contract that she offers now. */
  readonly current: Int32Array;

  /** By applicant: where she is in the choice table, and how many contracts of that choice she has passed. */
  private readonly cursors: Uint32Array;
  private readonly steps: Uint32Array;
  private readonly ownCategories: Uint8Array;
  private readonly eligibility: readonly Uint8Array[];
  private readonly holders: readonly (Holder | undefined)[];
  private readonly heldContracts: Int32Array;

  constructor(private readonly contracts: Contracts) {
    const { seats, applicants, choices, holders } = contracts.market;
    const holdersById = new Map(holders.map((holder) => [holder.applicant, holder]));
    this.current = new Int32Array(applicants.length).fill(NONE);
    this.cursors = choices.starts.slice(0, applicants.length);
    this.steps = new Uint32Array(applicants.length);
    this.ownCategories = Uint8Array.from(applicants, ({ category }) => seats.categoryIndex(category ?? OPEN)!);
    this.eligibility = applicants.map((applicant) => seats.eligibility.of(applicant));
    this.holders = applicants.map(({ id }) => holdersById.get(id));
    this.heldContracts = Int32Array.from(this.holders, (holder) => (holder ? contracts.for(holder) : NONE));
  }

  /**
   * Moves her on to her next contract that clears its bar, and returns it. A holder is never rejected from her own seat,
   * so her list ends there. A contract that comes up twice is offered twice, and rejected twice.
   */
  advance(applicant: number, bars: Int32Array): number {
    const { seats, choices } = this.contracts.market;
    const eligible = this.eligibility[applicant]!;
    const own = this.ownCategories[applicant]!;
    const holder = this.holders[applicant];
    const held = this.heldContracts[applicant]!;
    const end = choices.starts[applicant + 1]!;

    for (let cursor = this.cursors[applicant]!, step = this.steps[applicant]!; cursor < end; cursor++, step = 0) {
      const programme = seats.programmes[programmeIn(choices.codes[cursor]!)]!;
      const named = categoryIn(choices.codes[cursor]!);
      if (holder && !this.keeps(holder, programme)) continue;
      if (named !== NO_CATEGORY && named !== OPEN_INDEX && named !== own) continue;

      // The steps of a choice are its pools under the first category, then its pools under her own.
      const { pools } = programme;
      const first = named === NO_CATEGORY ? OPEN_INDEX : named;
      const steps = named === NO_CATEGORY && own !== OPEN_INDEX ? 2 * pools.length : pools.length;
      for (; step < steps; step++) {
        const isFirst = step < pools.length;
        const pool = pools[isFirst ? step : step - pools.length]!.index;
        if (!eligible[pool]) continue;
        const contract = this.contracts.of(pool, isFirst ? first : own);
        if (contract !== held && this.contracts.merit(applicant, pool) >= bars[contract]!) continue;
        this.cursors[applicant] = cursor;
        this.steps[applicant] = step + 1;
        return (this.current[applicant] = contract);
      }
    }
    this.cursors[applicant] = end;
    return (this.current[applicant] = held);
  }

  isGuaranteed(applicant: number): boolean {
    return this.current[applicant] === this.heldContracts[applicant];
  }

  /** That of the choice which gave her current offer; null for a held seat that her list lacks. */
  preference(applicant: number): number | null {
    const { starts, preferences } = this.contracts.market.choices;
    const cursor = this.cursors[applicant]!;
    if (cursor === starts[applicant + 1]) return null;
    return preferences?.[cursor] ?? cursor - starts[applicant]! + 1;
  }

  private keeps(holder: Holder, programme: Programme): boolean {
    switch (holder.response) {
      case 'FLOAT':
        return true;
      case 'SLIDE':
        return programme.institute === this.contracts.market.seats.programme(holder.programme)!.institute;
      case 'FREEZE':
        return programme.id === holder.programme;
    }
  }
}
