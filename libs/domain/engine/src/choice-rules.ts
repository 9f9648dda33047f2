import {
  categoryKey,
  type Counting,
  InputError,
  NATIONAL_CATEGORIES,
  overlapAmong,
  quote,
  type Reserves,
  reservesByKey,
  seatsNeededBy,
  TRANSFER,
  typesGivenBy,
} from '@avantan/market';
import { profileInterner } from './profile';
import { Shortlist } from './shortlist';

export interface Candidate {
  /** Rank 1 is best. Ranks must differ. */
  readonly rank: number;
  readonly horizontal?: readonly string[];
  readonly guaranteed?: boolean;
}

export interface CategorySeats {
  readonly seats: number;
  readonly reserves?: Reserves;
}

/** One applicant's offer to a pool under one category. She can make several. */
export interface Contract extends Omit<Candidate, 'guaranteed'> {
  readonly applicant: string;
  readonly category: string;
}

export interface AggregateOptions {
  /** `forward`, the default, lends vacant OBC seats to `OPEN` (§4.1); `none` is the rule of §3.1. */
  readonly transfer?: 'forward' | 'none';
  readonly counting?: Counting;
}

/** The hierarchical choice rule (§3): nested reserves, counted one-to-all. Returns the chosen in order of rank. */
export function hierarchicalChoice<T extends Candidate>(candidates: readonly T[], category: CategorySeats): T[] {
  return choose(candidates, category, 'one-to-all');
}

/** Sönmez and Yenmez's rule: types may overlap, and an applicant fills one slot. Returns the chosen in order of rank. */
export function oneToOneChoice<T extends Candidate>(candidates: readonly T[], category: CategorySeats): T[] {
  return choose(candidates, category, 'one-to-one');
}

/**
 * A pool's aggregate choice rule. `OPEN` chooses first, then each other category from the applicants not yet chosen;
 * lent seats go last, by merit. Returns the chosen contracts in that order.
 */
export function aggregateChoice<T extends Contract>(
  contracts: readonly T[],
  pool: Readonly<Record<string, CategorySeats>>,
  { transfer = 'forward', counting = 'one-to-all' }: AggregateOptions = {},
): T[] {
  const categories = new Map<string, CategorySeats>(NATIONAL_CATEGORIES.map((name) => [name, { seats: 0 }]));
  for (const [name, seats] of Object.entries(pool)) categories.set(categoryKey(name), seats);

  const chosen = new Map<string, T>();
  const fill = (category: string, seats: CategorySeats): number => {
    const offered = contracts.filter(
      (offer) => categoryKey(offer.category) === category && !chosen.has(offer.applicant),
    );
    const taken = choose(offered, seats, counting);
    for (const contract of taken) chosen.set(contract.applicant, contract);
    return seats.seats - taken.length;
  };

  const vacant = new Map([...categories].map(([category, seats]) => [category, fill(category, seats)]));
  if (transfer === 'forward') fill(TRANSFER.to[0].category, { seats: vacant.get(TRANSFER.from.category)! });
  return [...chosen.values()];
}

function choose<T extends Candidate>(candidates: readonly T[], category: CategorySeats, counting: Counting): T[] {
  const { seats, reserves = {} } = category;
  if (seatsNeededBy(reserves) > seats)
    refuse(`The reserves need ${seatsNeededBy(reserves)} seats, but there are ${seats}.`);
  if (new Set(candidates.map(({ rank }) => rank)).size < candidates.length) refuse('Ranks must differ.');
  if (candidates.filter(({ guaranteed }) => guaranteed).length > seats)
    refuse('More are guaranteed than there are seats.');

  const reserved = reservesByKey(reserves);
  const intern = profileInterner();
  const shortlist = new Shortlist(reserves, counting);
  const rejected = new Set<number>();
  candidates.forEach(({ rank, horizontal = [], guaranteed = false }, index) => {
    const types = [...typesGivenBy(horizontal)].filter((type) => reserved.has(type)).sort();
    const overlap = counting === 'one-to-all' && overlapAmong(types);
    if (overlap)
      refuse(`Types ${overlap.map(quote).join(' and ')} overlap at rank ${rank}. That needs one-to-one counting.`);
    shortlist.add(index, rank, intern(types), guaranteed);
    if (shortlist.size > seats) rejected.add(shortlist.reject());
  });
  return candidates.filter((_, index) => !rejected.has(index)).sort((one, other) => one.rank - other.rank);
}

function refuse(problem: string): never {
  throw new InputError([problem]);
}
