import { type Pool, type SeatMatrix, tagKey } from '@avantan/market';
import type { Weighted } from './random';
import { seatsInPools } from './seat-count';

const FEMALE_SHARE = 0.3;
const [RAREST, COMMONEST] = [0.05, 0.95];

/** The `state:` of `state:GOA`; undefined for a plain tag. */
export function familyOf(tag: string): string | undefined {
  return /^[^:]+:/.exec(tagKey(tag))?.[0];
}

/** A draw for each family of tags and for each plain tag that the seats mention. Null is for going without. */
export function tagShares(seats: SeatMatrix): Weighted<string | null>[] {
  const conditions = seats.pools.flatMap((pool) => pool.requirement.flat());
  const tags = [...new Map(conditions.map(({ tag }) => [tagKey(tag), tag])).values()];
  const families = new Set(tags.flatMap((tag) => familyOf(tag) ?? []));
  const valuesOf = (family: string): string[] => tags.filter((tag) => familyOf(tag) === family);
  return [
    ...[...families].map((family) => familyShares(family, valuesOf(family), seats.pools)),
    ...tags.filter((tag) => !familyOf(tag)).map((tag) => plainShares(tag, seats.pools)),
  ];
}

function familyShares(family: string, values: readonly string[], pools: readonly Pool[]): Weighted<string> {
  const homeSeats = values.map((tag) => seatsInPools(pools.filter((pool) => mentions(pool, tag, true))));
  const total = homeSeats.reduce((sum, count) => sum + count, 0);
  // A value with no seats of its own still has applicants.
  const floor = Math.max(1, total / values.length / 4);
  const shares = values.map((tag, at) => [tag, homeSeats[at]! + floor] as const);

  // Where the seats name only the home state, those from elsewhere need a value too.
  const needsOutsiders = values.length === 1 || pools.some((pool) => values.every((tag) => mentions(pool, tag, false)));
  if (!needsOutsiders) return shares;
  const openToOutsiders = pools.filter((pool) => !values.some((tag) => mentions(pool, tag, true)));
  return [...shares, [`${family}OTHER`, seatsInPools(openToOutsiders)]];
}

function plainShares(tag: string, pools: readonly Pool[]): Weighted<string | null> {
  const seatShare = seatsInPools(pools.filter((pool) => mentions(pool, tag, true))) / Math.max(1, seatsInPools(pools));
  const share = Math.min(COMMONEST, Math.max(tagKey(tag) === 'female' ? FEMALE_SHARE : RAREST, seatShare));
  return [
    [tag, share],
    [null, 1 - share],
  ];
}

function mentions(pool: Pool, tag: string, wanted: boolean): boolean {
  return pool.requirement.some((clause) =>
    clause.some((one) => one.wanted === wanted && tagKey(one.tag) === tagKey(tag)),
  );
}
