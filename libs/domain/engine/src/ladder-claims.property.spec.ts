import { type Choice, createMarket, type MarketDescription } from '@avantan/market';
import {
  bestPlacement,
  contractList,
  contractsIn,
  contractWon,
  DEEP,
  firstRoundWithLadders,
  haveRoom,
  isSameContract,
  laterRoundWithLadders,
  lesserDisclosures,
  linksOf,
  type ListedContract,
  onePass,
  type PlainApplicant,
  type PlainMarket,
  preferredTo,
  programmeChooses,
  shuffled,
  situationsIn,
  SMALL,
  subsetsOfSize,
} from '@avantan/oracle';
import fc from 'fast-check';
import { allocate } from './allocate';

const markets = fc.noBias(
  fc.oneof(firstRoundWithLadders(SMALL), laterRoundWithLadders(SMALL), laterRoundWithLadders(DEEP)),
);

const HARD_CASES = [
  'a twin',
  'a ring',
  'a link that is off',
  'a shortfall of one pass',
  'one-to-all, in a row that inherits',
  'one-to-one, in a row that inherits',
];

const allot = (market: MarketDescription) => allocate(createMarket(market)).allotments;

/** `claim` returns the contracts that were chosen, which must between them show every hard case. */
function holdsThroughout<T>(
  more: (market: PlainMarket) => fc.Arbitrary<T>,
  claim: (market: PlainMarket, more: T) => readonly ListedContract[],
) {
  const seen = new Set<string>();
  const cases = markets.chain((market) => fc.tuple(fc.constant(market), more(market)));
  fc.assert(
    fc.property(cases, ([market, more]) => {
      for (const situation of situationsIn(claim(market, more), market)) seen.add(situation);
    }),
    { numRuns: 160 },
  );
  expect([...seen]).toEqual(expect.arrayContaining(HARD_CASES));
}

const nothingMore = () => fc.constant(null);

describe('a programme with ladders', () => {
  /** One offer from each applicant, which is the guaranteed one if she has such, in any order. */
  function offersIn(market: PlainMarket): fc.Arbitrary<ListedContract[]> {
    const lists = market.applicants.map((applicant) => contractList(applicant, market));
    const offers = lists.map((list) => (list.at(-1)?.guaranteed ? fc.constant(list.slice(-1)) : shuffled(list)));
    return fc.tuple(...offers).chain((lists) => shuffled(lists.flatMap((list) => list.slice(0, 1))));
  }

  it('rejects at most one for each offer, and never takes a rejection back', () => {
    holdsThroughout(offersIn, (market, offers) =>
      offers.reduce<ListedContract[]>((held, offer, place) => {
        const chosen = programmeChooses(offers.slice(0, place + 1), market);
        expect(chosen.length).toBeGreaterThanOrEqual(held.length);
        expect(chosen.filter((contract) => contract !== offer && !held.includes(contract))).toEqual([]);
        expect(new Set(programmeChooses([...held, offer], market))).toEqual(new Set(chosen));
        return chosen;
      }, []),
    );
  });

  it('places its seats in one pass when nobody is guaranteed', () => {
    const cases = firstRoundWithLadders(SMALL).chain((market) => fc.tuple(fc.constant(market), offersIn(market)));
    fc.assert(
      fc.property(cases, ([market, offers]) => {
        const links = linksOf('P1', market);
        expect(bestPlacement(links, offers)).toEqual(onePass(links, offers));
      }),
    );
  });
});

describe('the mechanism with ladders', () => {
  /** Of these reports by one applicant, those that win her a contract that she truly prefers. */
  function reportsThatPay(market: PlainMarket, honest: PlainApplicant, reports: readonly PlainApplicant[]) {
    const wanted = preferredTo(contractWon(honest, allot(market), market), contractList(honest, market));
    if (wanted.length === 0) return [];
    return reports.filter((report) => {
      const applicants = market.applicants.map((applicant) => (applicant === honest ? report : applicant));
      const won = contractWon(honest, allot({ ...market, applicants }), market);
      return won && wanted.some((contract) => isSameContract(contract, won));
    });
  }

  it('leaves nothing that blocks', () => {
    holdsThroughout(nothingMore, (market) => {
      const allotments = allot(market);
      const { signed, wanted } = contractsIn(allotments, market);
      expect(signed).toHaveLength(allotments.length);
      // Rejections are final, so a contract that is refused alone is refused in any coalition.
      for (const more of [[], ...subsetsOfSize(wanted, 1)]) {
        const here = signed.filter(({ programme }) => more.every((wish) => wish.programme === programme));
        expect(new Set(programmeChooses([...here, ...more], market))).toEqual(new Set(here));
      }
      return signed;
    });
  });

  it('rewards no false list of choices, from a holder or anyone else', () => {
    const lies = (market: PlainMarket) => {
      const programmes = [...new Set(market.seats.map(({ programme }) => programme))];
      const liesOf = ({ category }: PlainApplicant) => {
        const all = programmes.flatMap((programme): Choice[] => [
          { programme, category: 'OPEN' },
          ...(category === null ? [] : [programme, { programme, category }]),
        ]);
        return shuffled(all).map((order) => [order, ...all.map((choice) => [choice])]);
      };
      return fc.tuple(...market.applicants.map(liesOf));
    };
    holdsThroughout(lies, (market, lists) => {
      const paying = market.applicants.flatMap((honest, index) => {
        const reports = lists[index]!.map((choices) => ({ ...honest, choices }));
        return reportsThatPay(market, honest, reports);
      });
      expect(paying).toEqual([]);
      return contractsIn(allot(market), market).signed;
    });
  });

  it('wins nobody a better contract of her own list for withholding her category or her types', () => {
    holdsThroughout(nothingMore, (market) => {
      // A holder is not allowed to withhold.
      const free = market.applicants.filter(({ id }) => !market.holders.some(({ applicant }) => applicant === id));
      expect(free.flatMap((honest) => reportsThatPay(market, honest, lesserDisclosures(honest)))).toEqual([]);
      return contractsIn(allot(market), market).signed;
    });
  });

  it('does let her withhold a type to enter a row that is only for those without it', () => {
    const seats = [{ programme: 'P1', category: 'OPEN', seats: 1, onlyFor: '!PwD' }];
    const seated = (horizontal: string[]) =>
      allot({ seats, applicants: [{ id: 'A', rank: 1, horizontal, choices: ['P1'] }] }).length;
    expect([seated(['PwD']), seated([])]).toEqual([0, 1]);
  });

  it('leaves nobody worse off than with no ladders, where the holders have room without them', () => {
    const seen = new Set<string>();
    fc.assert(
      fc.property(markets, (drawn) => {
        const bare = { ...drawn, rulebook: { ...drawn.rulebook, ladders: [] } };
        const inOwnSeats = drawn.holders.filter(({ dereserved, fromCategory }) => !dereserved && !fromCategory);
        const holders = inOwnSeats.filter((_, index) => haveRoom(inOwnSeats.slice(0, index + 1), bare));
        const market = { ...drawn, holders };
        const [without, withLadders] = [allot({ ...bare, holders }), allot(market)];

        for (const applicant of market.applicants) {
          const list = contractList(applicant, market);
          const missed = (allotments: typeof without) => preferredTo(contractWon(applicant, allotments, market), list);
          const gain = missed(without).length - missed(withLadders).length;
          expect(gain).toBeGreaterThanOrEqual(0);
          if (gain > 0) seen.add(market.counting).add(list.at(-1)!.guaranteed ? 'a holder' : 'a newcomer');
        }
      }),
      { numRuns: 400 },
    );
    expect(seen).toEqual(new Set(['one-to-all', 'one-to-one', 'a holder', 'a newcomer']));
  });
});
