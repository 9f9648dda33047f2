import type {
  Applicant,
  Choice,
  Counting,
  Holder,
  Lending,
  PoolRef,
  Reserves,
  Rulebook,
  SeatRow,
  Stage,
} from '@avantan/market';

// The oracle in this folder takes only types from the code under test, so that the two cannot share a mistake.
// It expects one spelling for each category, type and tag.

export interface PlainApplicant extends Applicant {
  readonly choices: readonly Choice[];
}

/** A market with nothing left to a default. `createMarket` takes it as it is. */
export interface PlainMarket {
  readonly seats: readonly SeatRow[];
  readonly applicants: readonly PlainApplicant[];
  readonly holders: readonly Holder[];
  readonly lending: Lending;
  readonly counting: Counting;
  readonly tieSeed: string | null;
  readonly rulebook?: Rulebook;
  readonly stage?: Stage;
}

export interface Quota {
  readonly seats: number;
  readonly reserves: Reserves;
}

/** A pool's seats, by category. */
export type Quotas = Readonly<Record<string, Quota>>;

export const NO_SEATS: Quota = { seats: 0, reserves: {} };

export function isSameProgramme(one: PoolRef, other: PoolRef): boolean {
  return one.programme === other.programme;
}

export function isSamePool(one: PoolRef, other: PoolRef): boolean {
  return one.programme === other.programme && one.pool === other.pool;
}

/** The first row of each pool, which also gives its unlisted rows their requirements and merit list. */
export function poolsOf(market: Pick<PlainMarket, 'seats'>): SeatRow[] {
  return market.seats.filter((row, index) => market.seats.findIndex((other) => isSamePool(other, row)) === index);
}

export function rowsOf(market: Pick<PlainMarket, 'seats'>, pool: PoolRef): SeatRow[] {
  return market.seats.filter((row) => isSamePool(row, pool));
}

export function quotasOf(market: Pick<PlainMarket, 'seats'>, pool: PoolRef): Quotas {
  return Object.fromEntries(
    rowsOf(market, pool).map(({ category, seats, reserves }) => [category, { seats, reserves }]),
  );
}

export function lends({ lending }: PlainMarket, pool: PoolRef): boolean {
  return typeof lending === 'string' ? lending === 'all' : lending.some((lender) => isSamePool(lender, pool));
}
