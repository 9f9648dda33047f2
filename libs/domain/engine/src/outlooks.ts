import type { Programme } from '@avantan/market';
import { type Contracts, OPEN_INDEX } from './contracts';
import { UNRANKED } from './merit-order';

/** What applicants of one kind can hope for: those with the same pools, the same category and the same bars. */
export class Outlook {
  /**
   * By programme, the loosest bar among their contracts with it, when last looked at. Bars only tighten, so anyone whose
   * merit is not below this can pass the programme by. Nearly every choice ends at that one comparison.
   */
  readonly loosestBars: Int32Array;

  constructor(
    private readonly contracts: Contracts,
    /** By pool. */
    readonly eligible: Uint8Array,
    readonly ownCategory: number,
    /** By contract. */
    readonly bars: Int32Array,
  ) {
    this.loosestBars = new Int32Array(contracts.market.seats.programmes.length).fill(UNRANKED);
  }

  refresh({ index, pools }: Programme): void {
    const { contracts, bars } = this;
    let loosest = 0;
    for (const { index: pool } of pools) {
      if (!this.eligible[pool]) continue;
      loosest = Math.max(loosest, bars[contracts.of(pool, OPEN_INDEX)]!, bars[contracts.of(pool, this.ownCategory)]!);
    }
    this.loosestBars[index] = loosest;
  }
}

/** By applicant. */
export function outlooksOf(contracts: Contracts, barsFor: (applicant: number) => Int32Array): Outlook[] {
  const { seats, applicants } = contracts.market;
  const kinds = new Map<Uint8Array, Outlook[]>();
  return applicants.map((applicant, index) => {
    const eligible = seats.eligibility.of(applicant);
    const own = applicant.category === null ? OPEN_INDEX : seats.categoryIndex(applicant.category)!;
    const bars = barsFor(index);
    const outlooks = kinds.get(eligible) ?? kinds.set(eligible, []).get(eligible)!;
    return (
      outlooks.find((outlook) => outlook.ownCategory === own && outlook.bars === bars) ??
      outlooks[outlooks.push(new Outlook(contracts, eligible, own, bars)) - 1]!
    );
  });
}
