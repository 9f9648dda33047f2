import { type Allocation, type Allotment, compareIds, type Market } from '@avantan/market';
import { Contracts, NONE } from './contracts';
import { Offers } from './offers';
import { Programmes } from './programmes';
import { type Seated, seatStatus } from './seat-status';
import { sourcesOf } from './sources';

/** Runs one round: the cumulative offer process (§3.2). */
export function allocate(market: Market): Allocation {
  return allocateInOrder(market, bestFirst);
}

/** The order in which applicants enter changes the work, never the result. */
export function allocateInOrder(market: Market, order: (contracts: Contracts) => Iterable<number>): Allocation {
  const contracts = new Contracts(market);
  const programmes = new Programmes(contracts);
  const offers = new Offers(contracts, (applicant) => programmes.barsFor(applicant));

  const waiting: number[] = [];
  for (const entrant of order(contracts)) {
    for (let applicant: number | undefined = entrant; applicant !== undefined; applicant = waiting.pop()) {
      const merits = contracts.merits.of(applicant);
      const contract = offers.advance(applicant, merits);
      if (contract === NONE) continue;
      const merit = merits[contracts.lists[contract]!]!;
      programmes.consider(applicant, contract, merit, offers.isGuaranteed(applicant), waiting);
    }
  }

  const sources = sourcesOf(contracts, programmes, offers.current);
  const seated: Seated[] = [];
  const allotments: Allotment[] = [];
  offers.current.forEach((contract, index) => {
    if (contract === NONE) return;
    const [applicant, row, source] = [market.applicants[index]!, contracts.rows[contract]!, sources.get(index)];
    seated.push({ applicant, row, source });
    allotments.push({
      applicant: applicant.id,
      programme: row.programme,
      pool: row.pool,
      category: row.category,
      dereserved: source !== undefined,
      preference: offers.preference(index),
      ...(market.rulebook && source && { fromPool: source.pool, fromCategory: source.category }),
    });
  });
  allotments.sort((one, other) => compareIds(one.applicant, other.applicant));
  return { allotments, seatStatus: seatStatus(market, seated) };
}

/** When the strong offer first, few are seated only to be displaced. Each key is her best merit, above her index. */
function bestFirst({ market, merits }: Contracts): Int32Array {
  const count = market.applicants.length;
  const worst = Math.floor(2 ** 50 / count);
  const keys = new Float64Array(count);
  for (let at = 0; at < count; at++) keys[at] = Math.min(merits.bestOf(at), worst) * count + at;
  const order = new Int32Array(count);
  keys.sort().forEach((key, at) => (order[at] = key - Math.floor(key / count) * count));
  return order;
}
