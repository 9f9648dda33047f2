import { type Allotment, createMarket, InputError, type Rulebook } from '@avantan/market';
import {
  DEEP,
  FIRST_ROUND_SITUATIONS,
  firstRoundWithLadders,
  haveRoom,
  heldAtTheEnd,
  heldContract,
  heldWithLadders,
  LATER_ROUND_SITUATIONS,
  laterRound,
  laterRoundWithLadders,
  lends,
  listOf,
  literalAllocation,
  literalAllotments,
  OBC_TO_OPEN,
  overbookedRound,
  type PlainMarket,
  type RowOrTwin,
  shuffled,
  situationsIn,
  SMALL,
  subsetsOf,
  WIDE,
} from '@avantan/oracle';
import fc from 'fast-check';
import { allocate, allocateInOrder } from './allocate';

const withEntrants = (markets: fc.Arbitrary<PlainMarket>) =>
  markets.chain((market) => fc.tuple(fc.constant(market), shuffled([...market.applicants.keys()])));

describe.each([
  ['a first round', firstRoundWithLadders, FIRST_ROUND_SITUATIONS, 150],
  ['a later round', laterRoundWithLadders, LATER_ROUND_SITUATIONS, 350],
])('%s with ladders', (_, round, situations, numRuns) => {
  it('ends as the literal mechanism does, in any order of offers', () => {
    const seen = new Set<string>();
    const markets = fc.noBias(fc.oneof(round(SMALL), round(DEEP)));
    fc.assert(
      fc.property(withEntrants(markets), listOf(fc.nat(20), 40, 40), ([market, entrants], turns) => {
        const held = heldWithLadders(market, turns);
        const expected = literalAllocation(market, held);
        const checked = createMarket(market);
        expect(allocate(checked)).toStrictEqual(expected);
        expect(allocateInOrder(checked, () => entrants)).toEqual(expected);
        for (const situation of situationsIn(held, market)) seen.add(situation);
      }),
      { numRuns },
    );
    expect(seen).toEqual(new Set(situations));
  });
});

describe('rows that differ, with no rulebook', () => {
  it('end as the literal pool rule does, and name no source', () => {
    const markets = firstRoundWithLadders(SMALL).map((market) => ({ ...market, rulebook: undefined }));
    fc.assert(
      fc.property(markets, (market) => {
        const expected = literalAllocation(market, heldWithLadders(market));
        expect(expected.allotments).toEqual(literalAllotments(market, heldAtTheEnd(market)));
        expect(allocate(createMarket(market))).toStrictEqual(expected);
      }),
      { numRuns: 40 },
    );
  });
});

describe('the ladder OBC → OPEN alone', () => {
  /** The ladder is on in just the pools that lend. */
  function asRulebook(market: PlainMarket): PlainMarket {
    const ladders = market.lending === 'none' ? [] : [{ ...OBC_TO_OPEN, after_vacancy: true }];
    const spareRows = market.seats.filter((row) => lends(market, row));
    return { ...market, lending: 'none', rulebook: { ladders }, stage: { round: 2, spareRows } };
  }

  const withSource = (seat: Allotment) =>
    seat.dereserved ? { ...seat, fromPool: seat.pool, fromCategory: 'OBC' } : seat;

  it('is the rule of transfer, holders included', () => {
    const seen = new Set<string>();
    fc.assert(
      fc.property(fc.oneof(laterRound(WIDE), laterRound(DEEP)), (released) => {
        const expected = literalAllotments(released, heldAtTheEnd(released)).map(withSource);
        const market = asRulebook(released);
        const held = heldWithLadders(market);
        expect(literalAllocation(market, held).allotments).toEqual(expected);
        expect(allocate(createMarket(market)).allotments).toEqual(expected);
        for (const situation of situationsIn(held, market)) seen.add(situation);
      }),
      { numRuns: 100 },
    );
    expect([...seen]).toEqual(
      expect.arrayContaining([
        'a link that is off',
        'one-to-all, in a row that inherits',
        'one-to-one, in a row that inherits',
      ]),
    );
  });
});

describe('room for holders', () => {
  function isAccepted(market: PlainMarket): boolean {
    try {
      createMarket(market);
      return true;
    } catch (error) {
      if (error instanceof InputError) return false;
      throw error;
    }
  }

  /** Any holder of a twin may hold the row itself instead. */
  function waysToHold(held: readonly RowOrTwin[]): RowOrTwin[][] {
    return subsetsOf(held.filter(({ isTwin }) => isTwin)).map((moved) =>
      held.map((contract) => (moved.includes(contract) ? { ...contract, isTwin: false } : contract)),
    );
  }

  it('is found just when a placement seats them all', () => {
    const seen = new Set<string>();
    fc.assert(
      fc.property(overbookedRound(SMALL), (market) => {
        const held = market.holders.map((holder) => heldContract(holder, market));
        const way = waysToHold(held).findIndex((contracts) => haveRoom(contracts, market));
        expect(isAccepted(market)).toBe(way >= 0);
        seen.add(way < 0 ? 'no room' : way === 0 ? 'room' : 'room only in the row itself');
      }),
      { numRuns: 200 },
    );
    expect(seen).toEqual(new Set(['no room', 'room', 'room only in the row itself']));
  });
});

describe('a guaranteed offer that meets a reserve', () => {
  // Seated before the others, `blind` would take the SC seat and meet the reserve. That would leave the OBC seat to
  // `first`, whom OPEN may by then have rejected in favour of `deaf`.
  const rulebook: Rulebook = { ladders: [{ from: { category: 'SC' }, to: [{ category: 'OPEN' }] }, OBC_TO_OPEN] };
  const open = { programme: 'P1', pool: '', category: 'OPEN' };
  const market = createMarket({
    rulebook,
    seats: [
      { ...open, seats: 1, reserves: { PwD: 1 } },
      { ...open, category: 'SC', seats: 1 },
      { ...open, category: 'OBC', seats: 1 },
    ],
    applicants: [
      { id: 'first', rank: 1, choices: ['P1'] },
      { id: 'deaf', rank: 2, horizontal: ['PwD/deaf'], choices: ['P1'] },
      { id: 'sc', rank: 3, category: 'SC', choices: [{ programme: 'P1', category: 'SC' }] },
      { id: 'holder', rank: 4, choices: ['P1'] },
      { id: 'blind', rank: 5, horizontal: ['PwD/blind'], choices: ['P1'] },
    ],
    holders: ['holder', 'blind'].map((applicant) => ({ applicant, ...open })),
  });

  it('does not make a rejected applicant choosable again, whenever it comes', () => {
    fc.assert(
      fc.property(shuffled([...market.applicants.keys()]), (entrants) => {
        expect(allocateInOrder(market, () => entrants).allotments).toEqual([
          { applicant: 'blind', ...open, dereserved: false, preference: 1 },
          { applicant: 'holder', ...open, dereserved: true, fromPool: '', fromCategory: 'OBC', preference: 1 },
          { applicant: 'sc', ...open, category: 'SC', dereserved: false, preference: 1 },
        ]);
      }),
    );
  });
});
