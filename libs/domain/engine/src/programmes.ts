import { type Family, Placement, seatsNeededBy } from '@avantan/market';
import type { Contracts } from './contracts';
import { UNRANKED } from './merit-order';
import { Shortlist } from './shortlist';

/** Rows that share seats, with what each holds. */
interface Linked {
  readonly placement: Placement;
  readonly offers: number[];
  readonly guaranteed: number[];
}

/** Every programme's side of the cumulative offer process: what each row holds, and where vacant seats go. */
export class Programmes {
  /** By applicant, her merit at the row that she last offered to. */
  readonly merits: Int32Array;

  /** These go by contract. A row that no link reaches has no family, and costs no placement. */
  private readonly shortlists: (Shortlist | undefined)[];
  private readonly linked: (Linked | undefined)[];
  private readonly placesInFamily: Int32Array;
  private readonly hasReserves: Uint8Array;

  /**
   * By contract, the best merit rejected so far. A rejection is final (Proposition 2), and the rule is fair (Theorem 2),
   * so anyone worse fails too, unless a reserve can help her.
   */
  private readonly bars: Int32Array;
  /** The same for applicants who have a reserved type. It never tightens where there are reserves. */
  private readonly barsForTypes: Int32Array;

  constructor(private readonly contracts: Contracts) {
    const { rows, inheritance, market } = contracts;
    this.merits = new Int32Array(market.applicants.length);
    this.shortlists = rows.map(() => undefined);
    this.linked = rows.map(() => undefined);
    this.placesInFamily = new Int32Array(rows.length);
    this.hasReserves = new Uint8Array(rows.map(({ reserves }) => Number(seatsNeededBy(reserves) > 0)));
    // A row that can get no seat bars everyone from the start.
    this.bars = new Int32Array(rows.map(({ seats }) => (seats > 0 ? UNRANKED : 0)));
    for (const family of inheritance.families()) this.join(family);
    this.barsForTypes = this.bars.slice();
  }

  /** By contract: an offer of hers is worth making only if her merit is below this. */
  barsFor(applicant: number): Int32Array {
    return this.contracts.profiles[applicant]!.length > 0 ? this.barsForTypes : this.bars;
  }

  /** The programme takes the offer, and pushes onto `rejected` whoever it then has no seat for. */
  consider(applicant: number, contract: number, merit: number, isGuaranteed: boolean, rejected: number[]): void {
    const { rows, profiles, market } = this.contracts;
    const shortlist = (this.shortlists[contract] ??= new Shortlist(rows[contract]!.reserves, market.counting));
    if (!isGuaranteed && shortlist.bars(merit, profiles[applicant]!)) return void rejected.push(applicant);
    shortlist.add(applicant, merit, profiles[applicant]!, isGuaranteed);
    this.merits[applicant] = merit;

    const linked = this.linked[contract];
    if (!linked) return this.fit(contract, rows[contract]!.seats, rejected);
    // A row that has rejected someone got all that it could, and only a guarantee can bring it more.
    if (!isGuaranteed && this.bars[contract] !== UNRANKED) return this.fit(contract, shortlist.size - 1, rejected);
    const { placement, offers, guaranteed } = linked;
    offers[this.placesInFamily[contract]!] = shortlist.size;
    guaranteed[this.placesInFamily[contract]!] = shortlist.guaranteed;
    if (!placement.settle(offers, guaranteed)) throw new RangeError('A programme has no room for its holders.');
    for (let place = 0; place < offers.length; place++) {
      const capacity = placement.got[place]!;
      if (capacity < offers[place]!) this.fit(placement.family.rows[place]!.index, capacity, rejected);
      offers[place] = capacity;
    }
  }

  /** Where the seats lie now. Undefined for a row that no link reaches. */
  placementAt(contract: number): Placement | undefined {
    return this.linked[contract]?.placement;
  }

  private join(family: Family): void {
    const { rows, links } = family;
    const linked = { placement: new Placement(family), offers: rows.map(() => 0), guaranteed: rows.map(() => 0) };
    rows.forEach(({ index }, place) => {
      this.linked[index] = linked;
      this.placesInFamily[index] = place;
    });
    for (const { heir, isOn } of links) if (isOn) this.bars[rows[heir]!.index] = UNRANKED;
  }

  private fit(contract: number, capacity: number, rejected: number[]): void {
    const shortlist = this.shortlists[contract]!;
    while (shortlist.size > capacity) {
      const applicant = shortlist.reject();
      rejected.push(applicant);
      this.bars[contract] = Math.min(this.bars[contract]!, this.merits[applicant]!);
      if (!this.hasReserves[contract]) this.barsForTypes[contract] = this.bars[contract];
    }
  }
}
