import { type Market, NATIONAL_CATEGORIES, OBC, OPEN, type Pool, type Seat } from '@avantan/market';
import { meritOrder } from './merit-order';
import { type Profile, profileInterner } from './profile';

export const OPEN_INDEX = NATIONAL_CATEGORIES.indexOf(OPEN);
export const OBC_INDEX = NATIONAL_CATEGORIES.indexOf(OBC);

/** In place of a contract, for an applicant who has none. */
export const NONE = -1;

/**
 * The market in numbers. An applicant is her index on the roll. A contract, given its applicant, is
 * `pool index × number of categories + category index`, which indexes flat arrays.
 */
export class Contracts {
  readonly categories: number;
  readonly count: number;
  /** By merit list, then by applicant. */
  readonly merits: readonly Int32Array[];
  /** By pool, its index in `merits`. */
  readonly listOfPool: Int32Array;
  /** By applicant. */
  readonly profiles: readonly Profile[];

  constructor(readonly market: Market) {
    const { seats, applicants, tieSeed } = market;
    const intern = profileInterner();
    this.categories = seats.categories.length;
    this.count = seats.pools.length * this.categories;
    this.merits = seats.meritLists.map((list) => meritOrder(applicants, list, tieSeed));
    this.listOfPool = Int32Array.from(seats.pools, (pool) => seats.meritLists.indexOf(pool.meritList));
    this.profiles = applicants.map(({ horizontal }) => intern(seats.reservedTypesOf(horizontal)));
  }

  of(pool: number, category: number): number {
    return pool * this.categories + category;
  }

  for(seat: Seat): number {
    return this.of(this.market.seats.pool(seat)!.index, this.market.seats.categoryIndex(seat.category)!);
  }

  poolOf(contract: number): Pool {
    return this.market.seats.pools[Math.floor(contract / this.categories)]!;
  }

  categoryOf(contract: number): number {
    return contract % this.categories;
  }

  merit(applicant: number, pool: number): number {
    return this.merits[this.listOfPool[pool]!]![applicant]!;
  }
}
