import { type Allocation, type Allotment, compareIds, type Market } from '@avantan/market';
import { Contracts, NONE, OPEN_INDEX } from './contracts';
import { UNRANKED } from './merit-order';
import { Offers } from './offers';
import { Pools } from './pools';
import { seatStatus } from './seat-status';
import { Shortlist } from './shortlist';

/** Runs one round: the cumulative offer process (§3.2). */
export function allocate(market: Market): Allocation {
  return allocateInOrder(market, bestFirst);
}

/** The order in which applicants enter changes the work, never the result. */
export function allocateInOrder(market: Market, order: (contracts: Contracts) => Iterable<number>): Allocation {
  const contracts = new Contracts(market);
  const pools = new Pools(contracts);
  const offers = new Offers(contracts, (applicant) => pools.barsFor(applicant));

  const waiting: number[] = [];
  for (const entrant of order(contracts)) {
    for (let applicant: number | undefined = entrant; applicant !== undefined; applicant = waiting.pop()) {
      const contract = offers.advance(applicant);
      if (contract !== NONE) pools.consider(applicant, contract, offers.isGuaranteed(applicant), waiting);
    }
  }

  const allotments = allotmentsOf(contracts, offers);
  return { allotments, seatStatus: seatStatus(market, allotments) };
}

/** When the strong offer first, few are seated only to be displaced. */
function bestFirst({ market, merits }: Contracts): number[] {
  const count = market.applicants.length;
  const isListed = new Uint8Array(count);
  const order: number[] = [];
  const byPlace = new Int32Array(count * merits.length).fill(NONE);
  merits.forEach((merit, list) =>
    merit.forEach((place, applicant) => {
      if (place !== UNRANKED) byPlace[place * merits.length + list] = applicant;
    }),
  );
  for (const applicant of byPlace) {
    if (applicant === NONE || isListed[applicant]) continue;
    isListed[applicant] = 1;
    order.push(applicant);
  }
  isListed.forEach((listed, applicant) => listed || order.push(applicant));
  return order;
}

function allotmentsOf(contracts: Contracts, offers: Offers): Allotment[] {
  const { applicants, seats } = contracts.market;
  const dereserved = dereservedAmong(contracts, offers.current);
  const allotments: Allotment[] = [];
  offers.current.forEach((contract, applicant) => {
    if (contract === NONE) return;
    const pool = contracts.poolOf(contract);
    allotments.push({
      applicant: applicants[applicant]!.id,
      programme: pool.programme,
      pool: pool.name,
      category: seats.categories[contracts.categoryOf(contract)]!,
      dereserved: dereserved.has(applicant),
      preference: offers.preference(applicant),
    });
  });
  return allotments.sort((one, other) => compareIds(one.applicant, other.applicant));
}

/** Those left over when `OPEN` chooses again among its own, with only its own seats and nobody guaranteed. */
function dereservedAmong(contracts: Contracts, seated: Int32Array): Set<number> {
  const { seats, counting } = contracts.market;
  const shortlists = seats.pools.map((pool) => new Shortlist(pool.rows[OPEN_INDEX]?.reserves ?? {}, counting));
  const leftOver = new Set<number>();
  seated.forEach((contract, applicant) => {
    if (contract === NONE || contracts.categoryOf(contract) !== OPEN_INDEX) return;
    const pool = contracts.poolOf(contract);
    const shortlist = shortlists[pool.index]!;
    shortlist.add(applicant, contracts.merit(applicant, pool.index), contracts.profiles[applicant]!, false);
    if (shortlist.size > (pool.rows[OPEN_INDEX]?.seats ?? 0)) leftOver.add(shortlist.reject());
  });
  return leftOver;
}
