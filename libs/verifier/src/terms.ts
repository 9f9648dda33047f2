import { createHash } from 'node:crypto';
import { type Holder, type Market, type Pool, rankOn, type Seat } from '@avantan/market';
import { Intake, type Member } from './intake';
import { type Profile, reservesMet } from './reserves-met';

/** One category of one pool. With an applicant, it makes a contract. */
export interface Slot {
  readonly index: number;
  readonly pool: Pool;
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
  readonly profiles: readonly Profile[];
  readonly holders: readonly (Holder | undefined)[];
  readonly heldSlots: readonly (Slot | undefined)[];
  /** Best first on the first merit list. */
  readonly byMerit: readonly number[];
  private readonly indexes: ReadonlyMap<string, number>;
  private readonly lenders: ReadonlySet<Pool | undefined>;

  constructor(readonly market: Omit<Market, 'choices'>) {
    const { seats, applicants, lending } = market;
    const merits = new Map(seats.meritLists.map((list) => [list, placesOn(list, market)]));
    let index = 0;
    this.slotsOfPool = seats.pools.map((pool) =>
      seats.categories.map((category, at) => ({
        index: index++,
        pool,
        category: at,
        seats: pool.rows[at]?.seats ?? 0,
        merits: merits.get(pool.meritList)!,
        seat: { programme: pool.programme, pool: pool.name, category },
      })),
    );
    this.slots = this.slotsOfPool.flat();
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
    this.indexes = new Map(applicants.map(({ id }, at) => [id, at]));
    const [first] = merits.values();
    this.byMerit = [...applicants.keys()].sort((one, other) => (first ? first[one]! - first[other]! : 0));
  }

  indexOf(id: string): number | undefined {
    return this.indexes.get(id);
  }

  idOf(applicant: number): string {
    return this.market.applicants[applicant]!.id;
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
  const entries = applicants.map((applicant, index) => ({
    index,
    rank: rankOn(applicant, list) ?? Number.MAX_SAFE_INTEGER,
    lot: tieSeed === null ? '' : createHash('sha256').update(`${tieSeed}:${applicant.id}`).digest('hex'),
  }));
  entries.sort((one, other) => one.rank - other.rank || Number(one.lot > other.lot) - Number(one.lot < other.lot));
  const places = new Int32Array(applicants.length);
  entries.forEach(({ index }, place) => (places[index] = place));
  return places;
}
