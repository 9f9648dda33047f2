import type { Holder } from '@avantan/market';
import fc from 'fast-check';
import { evenly } from './arbitrary-category';
import { firstRound, type MarketSize } from './arbitrary-market';
import { isSamePool, type PlainApplicant, type PlainMarket, poolsOf, quotasOf } from './plain-market';
import { isEligibleFor } from './standing';

/**
 * Holders are placed without regard to merit, reserves or their lists. Late applicants, edited lists and new seat
 * matrices can bring about any such placing.
 */
export function laterRound(size: MarketSize): fc.Arbitrary<PlainMarket> {
  return fc.tuple(firstRound(size), evenly(2, 4, 9)).chain(([market, holdersInTen]) =>
    fc.tuple(...market.applicants.map((applicant) => heldSeat(applicant, market, holdersInTen))).map((seats) => {
      const holders: Holder[] = [];
      for (const seat of seats) if (seat && fit([...holders, seat], seat, market)) holders.push(seat);
      return { ...market, holders };
    }),
  );
}

function heldSeat(applicant: PlainApplicant, market: PlainMarket, holdersInTen: number): fc.Arbitrary<Holder | null> {
  const pools = poolsOf(market).filter((pool) => isEligibleFor(applicant, pool));
  if (pools.length === 0) return fc.constant(null);
  const draw = fc.noBias(fc.nat(9));
  const category = evenly('OPEN', 'OPEN', applicant.category ?? 'OPEN');
  return fc
    .tuple(draw, evenly(...pools), category, evenly('FLOAT', 'SLIDE', 'FREEZE'))
    .map(([draw, { programme, pool }, category, response]) =>
      draw < holdersInTen ? { applicant: applicant.id, programme, pool, category, response } : null,
    );
}

function fit(holders: readonly Holder[], newcomer: Holder, market: PlainMarket): boolean {
  const quotas = quotasOf(market, newcomer);
  const free = (category: string) =>
    (quotas[category]?.seats ?? 0) -
    holders.filter((holder) => isSamePool(holder, newcomer) && holder.category === category).length;
  const openFits = free('OPEN') + (market.lending === 'none' ? 0 : free('OBC')) >= 0;
  return openFits && (newcomer.category === 'OPEN' || free(newcomer.category) >= 0);
}
