import { type Pool, seatsNeededBy } from '@avantan/market';
import { type Contracts, OBC_INDEX, OPEN_INDEX } from './contracts';
import { UNRANKED } from './merit-order';
import { Shortlist } from './shortlist';

/** Every pool's side of the cumulative offer process: what each category holds, and OBC forward transfer. */
export class Pools {
  private readonly shortlists: (Shortlist | undefined)[];
  private readonly lends: Uint8Array;
  private readonly hasReserves: Uint8Array;

  /**
   * By contract, the best merit rejected so far. A rejection is final (Proposition 2), and the rule is fair (Theorem 2),
   * so anyone worse fails too, unless a reserve can help her.
   */
  private readonly bars: Int32Array;
  /** The same for applicants who have a reserved type. It never tightens where there are reserves. */
  private readonly barsForTypes: Int32Array;

  constructor(private readonly contracts: Contracts) {
    const { seats, lending } = contracts.market;
    const rows = seats.pools.flatMap((pool) => pool.rows);
    this.shortlists = new Array<Shortlist | undefined>(contracts.count).fill(undefined);
    this.hasReserves = Uint8Array.from(rows, (row) => Number(!!row && seatsNeededBy(row.reserves) > 0));
    this.bars = new Int32Array(contracts.count).fill(UNRANKED);
    this.barsForTypes = this.bars.slice();
    this.lends = new Uint8Array(seats.pools.length).fill(Number(lending === 'all'));
    for (const lender of typeof lending === 'string' ? [] : lending) {
      const pool = seats.pool(lender);
      if (pool) this.lends[pool.index] = 1;
    }
  }

  /** By contract: an offer of hers is worth making only if her merit is below this. */
  barsFor(applicant: number): Int32Array {
    return this.contracts.profiles[applicant]!.length > 0 ? this.barsForTypes : this.bars;
  }

  /** The pool takes the offer, and pushes onto `rejected` whoever it then has no seat for. */
  consider(applicant: number, contract: number, isGuaranteed: boolean, rejected: number[]): void {
    const pool = this.contracts.poolOf(contract);
    const category = this.contracts.categoryOf(contract);
    const merit = this.contracts.merit(applicant, pool.index);
    this.shortlist(pool, category).add(applicant, merit, this.contracts.profiles[applicant]!, isGuaranteed);

    if (category !== OPEN_INDEX && category !== OBC_INDEX) {
      this.fit(pool, category, seatsOf(pool, category), rejected);
      return;
    }
    const borrowed = Math.max(0, this.shortlist(pool, OPEN_INDEX).guaranteed - seatsOf(pool, OPEN_INDEX));
    this.fit(pool, OBC_INDEX, seatsOf(pool, OBC_INDEX) - borrowed, rejected);
    const vacant = seatsOf(pool, OBC_INDEX) - this.shortlist(pool, OBC_INDEX).size;
    this.fit(pool, OPEN_INDEX, seatsOf(pool, OPEN_INDEX) + (this.lends[pool.index] ? vacant : borrowed), rejected);
  }

  private fit(pool: Pool, category: number, capacity: number, rejected: number[]): void {
    const contract = this.contracts.of(pool.index, category);
    const shortlist = this.shortlist(pool, category);
    while (shortlist.size > capacity) {
      const applicant = shortlist.reject();
      rejected.push(applicant);
      this.bars[contract] = Math.min(this.bars[contract]!, this.contracts.merit(applicant, pool.index));
      if (!this.hasReserves[contract]) this.barsForTypes[contract] = this.bars[contract];
    }
  }

  private shortlist(pool: Pool, category: number): Shortlist {
    const contract = this.contracts.of(pool.index, category);
    return (this.shortlists[contract] ??= new Shortlist(
      pool.rows[category]?.reserves ?? {},
      this.contracts.market.counting,
    ));
  }
}

function seatsOf(pool: Pool, category: number): number {
  return pool.rows[category]?.seats ?? 0;
}
