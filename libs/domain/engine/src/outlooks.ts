import { type Contracts, OPEN_INDEX, type Tries } from './contracts';
import { UNRANKED } from './merit-order';

/** What applicants of one kind can hope for: those who may pass the same gates, with the same category and the same bars. */
export class Outlook {
  /**
   * By programme, the loosest bar among their contracts with it, when last looked at. Bars only tighten, so anyone whose
   * merit is not below this can pass the programme by. Nearly every choice ends at that one comparison.
   */
  readonly loosestBars: Int32Array;
  readonly tries: Tries;

  constructor(
    contracts: Contracts,
    /** By gate. */
    readonly mayPass: Uint8Array,
    readonly ownCategory: number,
    /** By contract. */
    readonly bars: Int32Array,
  ) {
    this.loosestBars = new Int32Array(contracts.market.seats.programmes.length).fill(UNRANKED);
    this.tries = contracts.triesFor(ownCategory);
  }

  /** Returns the new bar. */
  refresh(programme: number): number {
    const { bars, mayPass } = this;
    const { starts, contracts, gates } = this.tries;
    let loosest = 0;
    for (let at = starts[programme]!, end = starts[programme + 1]!; at < end; at++)
      if (mayPass[gates[at]!] === 1 && bars[contracts[at]!]! > loosest) loosest = bars[contracts[at]!]!;
    return (this.loosestBars[programme] = loosest);
  }
}

/** By applicant. */
export function outlooksOf(contracts: Contracts, barsFor: (applicant: number) => Int32Array): Outlook[] {
  const { seats, applicants } = contracts.market;
  const kinds = new Map<Uint8Array, Outlook[]>();
  return applicants.map((applicant, index) => {
    const { mayPass } = contracts.credentials[index]!;
    const own = applicant.category === null ? OPEN_INDEX : seats.categoryIndex(applicant.category)!;
    const bars = barsFor(index);
    const outlooks = kinds.get(mayPass) ?? kinds.set(mayPass, []).get(mayPass)!;
    return (
      outlooks.find((outlook) => outlook.ownCategory === own && outlook.bars === bars) ??
      outlooks[outlooks.push(new Outlook(contracts, mayPass, own, bars)) - 1]!
    );
  });
}
