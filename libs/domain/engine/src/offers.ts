import { categoryIn, type Holder, NO_CATEGORY, type Programme, programmeIn } from '@avantan/market';
import { type Contracts, NONE } from './contracts';
import { type Outlook, outlooksOf } from './outlooks';

/** Every applicant's side of the cumulative offer process. Choices expand to contracts only as she reaches them. */
export class Offers {
  /** By applicant, the contract that she offers now. */
  readonly current: Int32Array;

  /** By applicant: where she is in the choice table, and how many contracts of that choice she has passed. */
  private readonly cursors: Int32Array;
  private readonly steps: Int32Array;
  private readonly outlooks: readonly Outlook[];
  private readonly holders = new Map<number, Holder>();
  private readonly heldContracts: Int32Array;
  /** By programme, the merit list of its rows; if they differ, one past the last list, which stands for her best. */
  private readonly listOfProgramme: Int32Array;

  /** `barsFor` gives, by contract, the merit that an applicant must be below for an offer to be worth making. */
  constructor(
    private readonly contracts: Contracts,
    barsFor: (applicant: number) => Int32Array,
  ) {
    const { seats, applicants, choices, holders } = contracts.market;
    const indexes = new Map(holders.map(({ applicant }, index) => [applicant, index]));
    this.current = new Int32Array(applicants.length).fill(NONE);
    this.cursors = new Int32Array(choices.starts.subarray(0, applicants.length));
    this.steps = new Int32Array(applicants.length);
    this.outlooks = outlooksOf(contracts, barsFor);
    this.heldContracts = new Int32Array(applicants.length).fill(NONE);
    for (let applicant = 0; applicant < applicants.length && indexes.size > 0; applicant++) {
      const index = indexes.get(applicants[applicant]!.id);
      if (index === undefined) continue;
      this.holders.set(applicant, holders[index]!);
      this.heldContracts[applicant] = contracts.held[index]!;
    }
    this.listOfProgramme = Int32Array.from(seats.programmes, (programme) => {
      const lists = new Set(seats.index.triedAt(programme).map(({ listIndex }) => listIndex));
      return lists.size === 1 ? [...lists][0]! : seats.meritLists.length;
    });
  }

  /**
   * Moves her on to her next contract that clears its bar, and returns it. A holder is never rejected from her own seat,
   * so her list ends there. A contract that comes up twice is offered twice, and rejected twice.
   */
  advance(applicant: number, merits: Int32Array): number {
    const { market, rows, categories, lists, credentials } = this.contracts;
    const { codes, starts } = market.choices;
    const outlook = this.outlooks[applicant]!;
    const { mayPass, tries, bars, loosestBars } = outlook;
    const held = this.heldContracts[applicant]!;
    const holder = held === NONE ? undefined : this.holders.get(applicant);
    const heldProgramme = holder ? rows[held]!.programmeIndex : NONE;
    const end = starts[applicant + 1]! | 0;

    let step = this.steps[applicant]!;
    for (let cursor = this.cursors[applicant]!; cursor < end; cursor++, step = 0) {
      const hopeful = nextHopeful(codes, cursor, end, merits, this.listOfProgramme, loosestBars, heldProgramme);
      if (hopeful === end) break;
      if (hopeful > cursor) [cursor, step] = [hopeful, 0];
      const programme = programmeIn(codes[cursor]!);
      const named = categoryIn(codes[cursor]!);
      const isInReach = merits[this.listOfProgramme[programme]!]! < outlook.refresh(programme);
      if (!isInReach && programme !== heldProgramme) continue;
      if (holder && !this.keeps(holder, market.seats.programmes[programme]!)) continue;

      const first = tries.starts[programme]!;
      for (const steps = tries.starts[programme + 1]! - first; step < steps; step++) {
        const contract = tries.contracts[first + step]!;
        const gate = tries.gates[first + step]!;
        if (!mayPass[gate] || (named !== NO_CATEGORY && named !== categories[contract])) continue;
        if (contract !== held && merits[lists[contract]!]! >= bars[contract]!) continue;
        if (!credentials[applicant]!.passes(gate)) continue;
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

/** The loop that sees every choice. It is a function of typed arrays alone, so that it compiles to a few instructions. */
function nextHopeful(
  codes: Uint32Array,
  from: number,
  end: number,
  merits: Int32Array,
  lists: Int32Array,
  loosestBars: Int32Array,
  heldProgramme: number,
): number {
  for (let at = from; at < end; at++) {
    const programme = programmeIn(codes[at]!);
    if (merits[lists[programme]!]! < loosestBars[programme]! || programme === heldProgramme) return at;
  }
  return end;
}
