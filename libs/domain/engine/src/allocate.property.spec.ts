import { createMarket } from '@avantan/market';
import {
  contractList,
  DEEP,
  firstRound,
  heldAtTheEnd,
  isSameContract,
  isSamePool,
  laterRound,
  listOf,
  literalAllotments,
  literalSeatStatus,
  poolsOf,
  quotasOf,
  shuffled,
  WIDE,
} from '@avantan/oracle';
import fc from 'fast-check';
import { allocate, allocateInOrder } from './allocate';

describe.each([
  ['a first round of many pools', firstRound(WIDE), 100],
  ['a first round of crowded pools', firstRound(DEEP), 100],
  ['a later round of many pools', laterRound(WIDE), 180],
  ['a later round of crowded pools', laterRound(DEEP), 180],
])('%s', (_, markets, numRuns) => {
  it('ends as the literal mechanism does, in any order of offers', () => {
    const cases = markets.chain((market) => fc.tuple(fc.constant(market), shuffled([...market.applicants.keys()])));
    fc.assert(
      fc.property(cases, listOf(fc.nat(20), 40, 40), ([market, entrants], turns) => {
        const allotments = literalAllotments(market, heldAtTheEnd(market, turns));
        const expected = { allotments, seatStatus: literalSeatStatus(market, allotments) };
        const checked = createMarket(market);
        expect(allocate(checked)).toEqual(expected);
        expect(allocateInOrder(checked, () => entrants)).toEqual(expected);
      }),
      { numRuns },
    );
  });

  it('ends the same in any order of the roll and of holders', () => {
    const cases = markets.chain((market) =>
      fc.tuple(fc.constant(market), shuffled(market.applicants), shuffled(market.holders)),
    );
    fc.assert(
      fc.property(cases, ([market, applicants, holders]) => {
        expect(allocate(createMarket({ ...market, applicants, holders }))).toEqual(allocate(createMarket(market)));
      }),
      { numRuns: 25 },
    );
  });
});

describe('a later round', () => {
  const RUNS = { numRuns: 50 };
  const markets = fc.oneof(laterRound(WIDE), laterRound(DEEP));

  it('gives each holder her seat or one that she prefers and her response allows', () => {
    fc.assert(
      fc.property(markets, (market) => {
        const { allotments } = allocate(createMarket(market));
        const worseOff = market.holders.filter((holder) => {
          const seat = allotments.find(({ applicant }) => applicant === holder.applicant);
          const list = contractList(
            market.applicants.find(({ id }) => id === holder.applicant)!,
            market,
          );
          return !seat || !list.some((contract) => isSameContract(contract, seat));
        });
        expect(worseOff).toEqual([]);
      }),
      RUNS,
    );
  });

  it('keeps each category within its seats, but for OPEN in OBC seats', () => {
    fc.assert(
      fc.property(markets, (market) => {
        const { allotments } = allocate(createMarket(market));
        const overfull = poolsOf(market).flatMap((pool) => {
          const seated = allotments.filter((allotment) => isSamePool(allotment, pool));
          const free = (category: string) =>
            (quotasOf(market, pool)[category]?.seats ?? 0) - seated.filter((seat) => seat.category === category).length;
          const spare = market.lending === 'none' ? 0 : free('OBC');
          return seated.filter(({ category }) => free(category) + (category === 'OPEN' ? spare : 0) < 0);
        });
        expect(overfull).toEqual([]);
      }),
      RUNS,
    );
  });

  it('changes nothing when all float and nothing else has changed', () => {
    fc.assert(
      fc.property(firstRound(WIDE), (market) => {
        const first = allocate(createMarket(market));
        expect(allocate(createMarket({ ...market, holders: first.allotments }))).toEqual(first);
      }),
      RUNS,
    );
  });
});
