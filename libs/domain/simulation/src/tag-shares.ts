import { type Requirement, type SeatMatrix, tagKey } from '@avantan/market';
import { sumOf, type Weighted } from './random';

const FEMALE_SHARE = 0.3;
const [RAREST, COMMONEST] = [0.05, 0.95];

/** What each gate requires, with the seats behind it. */
type Demands = Weighted<Requirement>;

/** The `state:` of `state:GOA`; undefined for a plain tag. */
export function familyOf(tag: string): string | undefined {
  return /^[^:]+:/.exec(tagKey(tag))?.[0];
}

/** A draw for each family of tags and for each plain tag that the seats mention. Null is for going without. */
export function tagShares(seats: SeatMatrix): Weighted<string | null>[] {
  const demands = demandsOf(seats);
  const conditions = seats.index.rows.flatMap(({ gate }) => gate.requires.flat());
  const tags = [...new Map(conditions.map(({ tag }) => [tagKey(tag), tag])).values()];
  const families = new Set(tags.flatMap((tag) => familyOf(tag) ?? []));
  const valuesOf = (family: string): string[] => tags.filter((tag) => familyOf(tag) === family);
  return [
    ...[...families].map((family) => familyShares(family, valuesOf(family), demands)),
    ...tags.filter((tag) => !familyOf(tag)).map((tag) => plainShares(tag, demands)),
  ];
}

function demandsOf({ index }: SeatMatrix): Demands {
  const demands = index.gates.all.map(({ requires }): [Requirement, number] => [requires, 0]);
  for (const { gate, seats } of index.rows) demands[gate.index]![1] += seats;
  return demands;
}

function seatsFor(tag: string, demands: Demands): number {
  return sumOf(demands.filter(([requires]) => mentions(requires, tag, true)));
}

function familyShares(family: string, values: readonly string[], demands: Demands): Weighted<string> {
  const homeSeats = values.map((tag) => seatsFor(tag, demands));
  const total = homeSeats.reduce((sum, count) => sum + count, 0);
  // A value with no seats of its own still has applicants.
  const floor = Math.max(1, total / values.length / 4);
  const shares = values.map((tag, at) => [tag, homeSeats[at]! + floor] as const);

  // Where the seats name only the home state, those from elsewhere need a value too.
  const needsOutsiders =
    values.length === 1 || demands.some(([requires]) => values.every((tag) => mentions(requires, tag, false)));
  if (!needsOutsiders) return shares;
  const openToOutsiders = demands.filter(([requires]) => !values.some((tag) => mentions(requires, tag, true)));
  return [...shares, [`${family}OTHER`, sumOf(openToOutsiders)]];
}

function plainShares(tag: string, demands: Demands): Weighted<string | null> {
  const seatShare = seatsFor(tag, demands) / Math.max(1, sumOf(demands));
  const share = Math.min(COMMONEST, Math.max(tagKey(tag) === 'female' ? FEMALE_SHARE : RAREST, seatShare));
  return [
    [tag, share],
    [null, 1 - share],
  ];
}

function mentions(requires: Requirement, tag: string, wanted: boolean): boolean {
  return requires.some((clause) => clause.some((one) => one.wanted === wanted && tagKey(one.tag) === tagKey(tag)));
}
