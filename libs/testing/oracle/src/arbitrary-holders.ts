import type { Holder } from '@avantan/market';
import fc from 'fast-check';
import { evenly } from './arbitrary-category';
import { firstRound, type MarketSize } from './arbitrary-market';
import { firstRoundWithLadders } from './arbitrary-rulebook';
import { isToItself, linksOf } from './links';
import { isSamePool, type PlainApplicant, type PlainMarket, poolsOf, quotasOf } from './plain-market';
import { haveRoom, heldContract } from './room';
import { rowAt } from './rows';
import { canSitIn, isEligibleFor } from './standing';

/**
 * Holders are placed without regard to merit, reserves or their lists. Late applicants, edited lists and new seat
 * matrices can bring about any such placing.
 */
export function laterRound(size: MarketSize): fc.Arbitrary<PlainMarket> {
  return withHolders(firstRound(size), heldSeat).map((market) => keepWhile(fit, market));
}

/** The same under a rulebook, where a holder can be in any seat that a link brings, on or off. */
export function laterRoundWithLadders(size: MarketSize): fc.Arbitrary<PlainMarket> {
  return overbookedRound(size).map((market) => keepWhile(fitWithLadders, market));
}

/** Each holder can sit in her row, but together they may have no room. */
export function overbookedRound(size: MarketSize): fc.Arbitrary<PlainMarket> {
  return withHolders(firstRoundWithLadders(size), seatOnALink);
}

function withHolders(markets: fc.Arbitrary<PlainMarket>, seatFor: typeof heldSeat): fc.Arbitrary<PlainMarket> {
  return fc
    .tuple(markets, evenly(2, 4, 9))
    .chain(([market, holdersInTen]) =>
      fc
        .tuple(...market.applicants.map((applicant) => seatFor(applicant, market, holdersInTen)))
        .map((seats) => ({ ...market, holders: seats.filter((seat) => seat !== null) })),
    );
}

function keepWhile(fits: typeof fit, market: PlainMarket): PlainMarket {
  const holders: Holder[] = [];
  for (const holder of market.holders) if (fits([...holders, holder], holder, market)) holders.push(holder);
  return { ...market, holders };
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

/** One mark in six is stale, as after a new seat matrix: it says that a row's own seat was inherited. */
function seatOnALink(
  applicant: PlainApplicant,
  market: PlainMarket,
  holdersInTen: number,
): fc.Arbitrary<Holder | null> {
  const links = [...new Set(market.seats.map(({ programme }) => programme))]
    .flatMap((programme) => linksOf(programme, market))
    .filter(({ heir }) => canSitIn(applicant, rowAt(heir, market)));
  if (links.length === 0) return fc.constant(null);
  const marking = evenly('source', 'source', 'source', 'flag', 'flag', 'stale');
  return fc
    .tuple(fc.noBias(fc.nat(9)), evenly(...links), marking, evenly('FLOAT', 'FLOAT', 'SLIDE', 'FREEZE'))
    .map(([draw, link, marking, response]) => {
      if (draw >= holdersInTen) return null;
      const { programme, pool, category } = link.heir;
      const holder = { applicant: applicant.id, programme, pool, category, response };
      if (marking !== 'source') return { ...holder, dereserved: marking === 'stale' || !isToItself(link) };
      return isToItself(link) ? holder : { ...holder, fromPool: link.source.pool, fromCategory: link.source.category };
    });
}

function fit(holders: readonly Holder[], newcomer: Holder, market: PlainMarket): boolean {
  const quotas = quotasOf(market, newcomer);
  const free = (category: string) =>
    (quotas[category]?.seats ?? 0) -
    holders.filter((holder) => isSamePool(holder, newcomer) && holder.category === category).length;
  const openFits = free('OPEN') + (market.lending === 'none' ? 0 : free('OBC')) >= 0;
  return openFits && (newcomer.category === 'OPEN' || free(newcomer.category) >= 0);
}

function fitWithLadders(holders: readonly Holder[], newcomer: Holder, market: PlainMarket): boolean {
  const here = holders.filter(({ programme }) => programme === newcomer.programme);
  return haveRoom(
    here.map((holder) => heldContract(holder, market)),
    market,
  );
}
