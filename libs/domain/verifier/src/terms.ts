import { createHash } from 'node:crypto';
import { compareIds, type Holder, type Market, OPEN, type Pool, rankOn, type Seat } from '@avantan/market';
import { Intake, type Member } from './intake';
import { type Profile, reservesMet } from './reserves-met';

/** One category of one pool. With an applicant, it makes a contract. */
export interface Slot {
  readonly index: number;
  readonly pool: Pool;
  /** Its index. */
  readonly programme: number;
  /** Its index. `OPEN` is 0. */
  readonly category: number;
  readonly seat: Seat;
  readonly seats: number;
  /** By applicant, her place on the pool's merit list. */
  readonly merits: Int32Array;
}

/** All of a market but its lists, arranged for look-up. An applicant is her index on the roll. */
export class Terms {
  /** By pool index, then by category index. */
  readonly slotsOfPool: readonly (readonly Slot[])[];
  readonly slots: readonly Slot[];
  /** By programme, the index of its first pool. Its others follow. One more entry ends the last. */
  readonly firstPools: Int32Array;
  readonly meritsOfPool: readonly Int32Array[];
  /** By programme, the index of its pools' merit list; if they have several, one past the last list. */
  readonly listOfProgramme: Int32Array;
  /** By applicant, the index of the category that she disclosed, or of `OPEN`. */
  readonly ownCategories: Uint8Array;
  readonly profiles: readonly Profile[];
  readonly holders: readonly (Holder | undefined)[];
  readonly heldSlots: readonly (Slot | undefined)[];
  /** Best first on the first merit list. */
  readonly byMerit: readonly number[];
  private readonly merits: readonly Int32Array[];
  private readonly indexes = new Map<string, number>();
  private readonly eligibility: (Uint8Array | undefined)[];
  private readonly lenders: ReadonlySet<Pool | undefined>;

  constructor(readonly market: Omit<Market, 'choices'>) {
    const { seats, applicants, lending } = market;
    const merits = new Map(seats.meritLists.map((list) => [list, placesOn(list, market)]));
    let index = 0;
    this.slotsOfPool = seats.pools.map((pool) =>
      seats.categories.map((category, at) => ({
        index: index++,
        pool,
        programme: seats.programme(pool.programme)!.index,
        category: at,
        seats: pool.rows[at]?.seats ?? 0,
        merits: merits.get(pool.meritList)!,
        seat: { programme: pool.programme, pool: pool.name, category },
      })),
    );
    this.slots = this.slotsOfPool.flat();
    this.firstPools = new Int32Array([...seats.programmes.map(({ pools }) => pools[0]!.index), seats.pools.length]);
    this.meritsOfPool = seats.pools.map((pool) => merits.get(pool.meritList)!);
    this.merits = [...merits.values()];
    this.listOfProgramme = Int32Array.from(seats.programmes, ({ pools }) =>
      pools.every(({ meritList }) => meritList === pools[0]!.meritList)
        ? seats.meritLists.indexOf(pools[0]!.meritList)
        : merits.size,
    );
    this.ownCategories = new Uint8Array(applicants.map(({ category }) => seats.categoryIndex(category ?? OPEN)!));
    this.eligibility = applicants.map(() => undefined);
    this.lenders = new Set(
      lending === 'all' ? seats.pools : lending === 'none' ? [] : lending.map((pool) => seats.pool(pool)),
    );

    const profiles = new Map<string, Profile>();
    this.profiles = applicants.map(({ horizontal }) => {
      const types = seats.reservedTypesOf(horizontal);
      return profiles.get(types.join(';')) ?? (profiles.set(types.join(';'), types), types);
    });
    const holders = new Map(market.holders.map((holder) => [holder.applicant, holder]));
    this.holders = applicants.map(({ id }) => holders.get(id));
    this.heldSlots = this.holders.map((holder) => holder && this.slotOf(holder));
    applicants.forEach(({ id }, at) => this.indexes.set(id, at));
    const byMerit = [...applicants.keys()];
    this.merits[0]?.forEach((place, applicant) => (byMerit[place] = applicant));
    this.byMerit = byMerit;
  }

  indexOf(id: string): number | undefined {
    return this.indexes.get(id);
  }

  idOf(applicant: number): string {
    return this.market.applicants[applicant]!.id;
  }

  /** By pool index: 1 where she is eligible. */
  eligiblePools(applicant: number): Uint8Array {
    return (this.eligibility[applicant] ??= this.market.seats.eligibility.of(this.market.applicants[applicant]!));
  }

  /** By list. After the last comes -1, which is below every threshold. */
  meritsOf(applicant: number): number[] {
    const merits = this.merits.map((places) => places[applicant]!);
    merits.push(-1);
    return merits;
  }

  rankOf(applicant: number, { pool }: Slot): number | undefined {
    return rankOn(this.market.applicants[applicant]!, pool.meritList);
  }

  slotOf(seat: Seat): Slot | undefined {
    const { seats } = this.market;
    return this.slotsOfPool[seats.pool(seat)?.index ?? -1]?.[seats.categoryIndex(seat.category) ?? -1];
  }

  sibling({ pool }: Slot, category: string): Slot {
    return this.slotsOfPool[pool.index]![this.market.seats.categoryIndex(category)!]!;
  }

  lends({ pool }: Slot): boolean {
    return this.lenders.has(pool);
  }

  member(applicant: number, slot: Slot, isGuaranteed = this.heldSlots[applicant] === slot): Member {
    return { applicant, merit: slot.merits[applicant]!, profile: this.profiles[applicant]!, isGuaranteed };
  }

  emptyIntake({ seat }: Slot): Intake {
    return new Intake(reservesMet(this.market.seats.row(seat)?.reserves ?? {}, this.market.counting));
  }
}

/** Those who are not on the list come last. They are never eligible, so their places are never compared. */
function placesOn(list: string, { applicants, tieSeed }: Omit<Market, 'choices'>): Int32Array {
  const ranks = new Float64Array(applicants.map((applicant) => rankOn(applicant, list) ?? Number.MAX_SAFE_INTEGER));
  const lots = new Map<number, string>();
  const lotOf = (index: number): string =>
    lots.get(index) ??
    lots.set(index, createHash('sha256').update(`${tieSeed}:${applicants[index]!.id}`).digest('hex')).get(index)!;
  const byLot = (one: number, other: number): number =>
    tieSeed === null || ranks[one] === Number.MAX_SAFE_INTEGER ? 0 : compareIds(lotOf(one), lotOf(other));

  const order = roughOrder(ranks).sort((one, other) => ranks[one]! - ranks[other]! || byLot(one, other));
  const places = new Int32Array(applicants.length);
  order.forEach((index, place) => (places[index] = place));
  return places;
}

/** Indexes by rank, but for ties and huge ranks. A comparator sorts this several times faster than a shuffled roll. */
function roughOrder(ranks: Float64Array): number[] {
  const count = ranks.length;
  const largest = Math.floor(Number.MAX_SAFE_INTEGER / count) - 1;
  const order: number[] = [];
  for (const key of ranks.map((rank, index) => Math.min(rank, largest) * count + index).sort())
    order.push((key % count) | 0);
  return order;
}
