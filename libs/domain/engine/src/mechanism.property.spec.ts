import { type Allotment, type Choice, createMarket } from '@avantan/market';
import {
  contractList,
  DEEP,
  firstRound,
  hasEveryTypeOf,
  heldUnder,
  isSameContract,
  isSamePool,
  listOf,
  literalAllotments,
  type MarketSize,
  type PlainApplicant,
  type PlainMarket,
  poolsOf,
  preferredTo,
  quotasOf,
  shuffled,
  subsetsOf,
  TINY,
  WIDE,
  withBackwardTransfer,
  withForwardTransfer,
  withoutTransfer,
} from '@avantan/oracle';
import fc from 'fast-check';
import { allocate } from './allocate';

const RUNS = { numRuns: 40 };

const allot = (market: PlainMarket) => allocate(createMarket(market)).allotments;

const seatOf = ({ id }: PlainApplicant, allotments: readonly Allotment[]) =>
  allotments.find(({ applicant }) => applicant === id);

/** The engine's result as contracts: those that were signed, and those that someone would rather have. */
function outcomeOf(market: PlainMarket) {
  const allotments = allot(market);
  const standings = market.applicants.map((applicant) => ({
    list: contractList(applicant, market),
    seat: seatOf(applicant, allotments),
  }));
  return {
    seated: allotments.length,
    signed: standings.flatMap(({ list, seat }) => list.filter((contract) => seat && isSameContract(contract, seat))),
    wanted: standings.flatMap(({ list, seat }) => preferredTo(seat, list)),
  };
}

/** Of these reports by one applicant, those that win her a seat that she truly prefers. */
function reportsThatPay(market: PlainMarket, honest: PlainApplicant, reports: readonly PlainApplicant[]) {
  const wanted = preferredTo(seatOf(honest, allot(market)), contractList(honest, market));
  if (wanted.length === 0) return [];
  return reports.filter((report) => {
    const applicants = market.applicants.map((applicant) => (applicant === honest ? report : applicant));
    const seat = seatOf(honest, allot({ ...market, applicants }));
    return seat && wanted.some((contract) => isSameContract(contract, seat));
  });
}

/** She can drop the category, drop a type, or claim only the outer type of one. */
function lesserDisclosures(applicant: PlainApplicant): PlainApplicant[] {
  const outermost = applicant.horizontal.map((type) => type.split('/')[0]!);
  return [...new Set([applicant.category, null])].flatMap((category) =>
    [...subsetsOf(applicant.horizontal), outermost].map((horizontal) => ({ ...applicant, category, horizontal })),
  );
}

describe.each([
  ['without transfer (Theorem 3)', 'none', withoutTransfer],
  ['with forward transfer (Theorem 5)', 'all', withForwardTransfer],
] as const)('the mechanism %s', (_, lending, rule) => {
  const markets = (...sizes: MarketSize[]) =>
    fc.oneof(...sizes.map(firstRound)).map((market): PlainMarket => ({ ...market, lending }));

  it('ends as the process of §3.2 does, in which pools never forget an offer', () => {
    fc.assert(
      fc.property(markets(TINY, WIDE), (market) => {
        expect(allot(market)).toEqual(literalAllotments(market, heldUnder(rule, market)));
      }),
      RUNS,
    );
  });

  it('is stable', () => {
    fc.assert(
      fc.property(markets(TINY), (market) => {
        const { seated, signed, wanted } = outcomeOf(market);
        expect(signed).toHaveLength(seated);

        // The part of a blocking set that lies in one pool blocks by itself, so pools can be tried one at a time.
        for (const pool of poolsOf(market)) {
          const own = signed.filter((contract) => isSamePool(contract, pool));
          const chosenWith = (more: typeof own) => rule([...own, ...more], quotasOf(market, pool), market.counting);
          expect(new Set(chosenWith([]))).toEqual(new Set(own));

          const blocking = subsetsOf(wanted.filter((contract) => isSamePool(contract, pool))).filter((coalition) => {
            const chosen = chosenWith(coalition);
            return coalition.length > 0 && coalition.every((contract) => chosen.includes(contract));
          });
          expect(blocking).toEqual([]);
        }
      }),
      RUNS,
    );
  });

  it('leaves no justified envy', () => {
    fc.assert(
      fc.property(markets(WIDE, DEEP), (market) => {
        const { signed, wanted } = outcomeOf(market);
        const justified = wanted.filter((wish) =>
          signed.some((won) => isSameContract(won, wish) && won.rank > wish.rank && hasEveryTypeOf(wish, won)),
        );
        expect(justified).toEqual([]);
      }),
      RUNS,
    );
  });

  it('rewards no false list of choices', () => {
    const cases = markets(TINY).chain((market) => {
      const programmes = [...new Set(market.seats.map(({ programme }) => programme))];
      const lies = ({ category }: PlainApplicant) => {
        const categories = category === null ? ['OPEN'] : ['OPEN', category];
        const all = programmes.flatMap((programme) => categories.map((category): Choice => ({ programme, category })));
        return listOf(shuffled(all), 2, 2).map((orders) => [...orders, ...all.map((choice) => [choice])]);
      };
      return fc.tuple(fc.constant(market), fc.tuple(...market.applicants.map(lies)));
    });
    fc.assert(
      fc.property(cases, ([market, lies]) => {
        const paying = market.applicants.flatMap((honest, index) => {
          const reports = lies[index]!.map((choices) => ({ ...honest, choices }));
          return reportsThatPay(market, honest, reports);
        });
        expect(paying).toEqual([]);
      }),
      RUNS,
    );
  });

  it('rewards nobody for withholding her category or her types', () => {
    fc.assert(
      fc.property(markets(TINY), (market) => {
        const paying = market.applicants.flatMap((honest) => reportsThatPay(market, honest, lesserDisclosures(honest)));
        expect(paying).toEqual([]);
      }),
      RUNS,
    );
  });
});

describe('backward transfer', () => {
  it('ends with the same contracts as forward transfer', () => {
    fc.assert(
      fc.property(fc.oneof(firstRound(TINY), firstRound(WIDE)), (anyLending) => {
        const market: PlainMarket = { ...anyLending, lending: 'all' };
        expect(allot(market)).toEqual(literalAllotments(market, heldUnder(withBackwardTransfer, market)));
      }),
      RUNS,
    );
  });
});
