import { allocate } from '@avantan/engine';
import { createMarket, type MarketDescription, seatOf } from '@avantan/market';
import { contractList, firstRound, laterRound, listOf, WIDE } from '@avantan/oracle';
import fc from 'fast-check';
import { compare, compareMatrices } from './compare';

const seat = (programme: string, category = 'OPEN') => ({ programme, pool: '', category });
const given = (applicant: string, programme: string, category?: string) => ({
  applicant,
  ...seat(programme, category),
});

describe('compare', () => {
  const market = createMarket({
    seats: [
      { ...seat('P1'), seats: 1, reserves: { PwD: 1 } },
      { ...seat('P1', 'SC'), seats: 1 },
      { ...seat('P2'), seats: 1 },
    ],
    applicants: [
      { id: 'A', rank: 1, choices: ['P1', 'P2'] },
      { id: 'B', rank: 2, category: 'SC', choices: ['P1'] },
      { id: 'C', rank: 3, horizontal: ['PwD/blind'], choices: ['P1'] },
    ],
  });

  it('lists who moved, and counts them by category and type', () => {
    const [same, before, after] = [given('B', 'P1', 'SC'), [given('A', 'P1')], [given('A', 'P2'), given('C', 'P1')]];
    expect(compare(market, [same, ...before], [same, ...after])).toEqual({
      moves: [
        { applicant: 'A', before: seat('P1'), after: seat('P2'), change: 'LOSS' },
        { applicant: 'C', before: null, after: seat('P1'), change: 'GAIN' },
      ],
      groups: [
        { by: 'ALL', name: 'all', applicants: 3, seatedBefore: 2, seatedAfter: 3, gain: 1, lose: 1 },
        { by: 'CATEGORY', name: 'OPEN', applicants: 2, seatedBefore: 1, seatedAfter: 2, gain: 1, lose: 1 },
        { by: 'CATEGORY', name: 'SC', applicants: 1, seatedBefore: 1, seatedAfter: 1, gain: 0, lose: 0 },
        { by: 'TYPE', name: 'PwD', applicants: 1, seatedBefore: 0, seatedAfter: 1, gain: 1, lose: 0 },
      ],
    });
  });

  it('counts under a type only those who have it', () => {
    const applicants = ['PwD', 'athlete'].map((type, at) => ({ id: type, rank: at + 1, horizontal: [type] }));
    const { groups } = compare(createMarket({ seats: market.seats.rows, applicants }), [], []);
    expect(groups.filter(({ by }) => by === 'TYPE')).toMatchObject([{ name: 'PwD', applicants: 1 }]);
  });

  it('takes no seat to be better than one that she did not list', () => {
    expect(compare(market, [given('B', 'P2')], []).moves).toEqual([
      { applicant: 'B', before: seat('P2'), after: null, change: 'GAIN' },
    ]);
  });

  it('does not judge between two seats that she did not list', () => {
    expect(compare(market, [given('B', 'P2')], [given('B', 'P9')]).moves).toEqual([
      { applicant: 'B', before: seat('P2'), after: seat('P9'), change: 'SAME' },
    ]);
  });

  describe('given those who have lost their seat', () => {
    const [a, b] = market.applicants;

    it('counts one who left in each of her groups, as seated before and as losing', () => {
      const left = { id: 'AA', ranks: { '': 9 }, tags: [], category: 'ST', horizontal: ['PwD/deaf'] };
      const after = [given('A', 'P1'), given('B', 'P1', 'SC')];
      expect(compare(market, [given('AA', 'P1')], after, [left])).toEqual({
        moves: [
          { applicant: 'A', before: null, after: seat('P1'), change: 'GAIN' },
          { applicant: 'AA', before: seat('P1'), after: null, change: 'LOSS' },
          { applicant: 'B', before: null, after: seat('P1', 'SC'), change: 'GAIN' },
        ],
        groups: [
          { by: 'ALL', name: 'all', applicants: 4, seatedBefore: 1, seatedAfter: 2, gain: 2, lose: 1 },
          { by: 'CATEGORY', name: 'OPEN', applicants: 2, seatedBefore: 0, seatedAfter: 1, gain: 1, lose: 0 },
          { by: 'CATEGORY', name: 'SC', applicants: 1, seatedBefore: 0, seatedAfter: 1, gain: 1, lose: 0 },
          { by: 'CATEGORY', name: 'ST', applicants: 1, seatedBefore: 1, seatedAfter: 0, gain: 0, lose: 1 },
          { by: 'TYPE', name: 'PwD', applicants: 2, seatedBefore: 1, seatedAfter: 0, gain: 0, lose: 1 },
        ],
      });
    });

    it('counts one who declined and has no seat as losing, once, though her list no longer names the programme', () => {
      const { moves, groups } = compare(market, [given('B', 'P2')], [], [b!]);
      expect([moves, groups[0]]).toEqual([
        [{ applicant: 'B', before: seat('P2'), after: null, change: 'LOSS' }],
        { by: 'ALL', name: 'all', applicants: 3, seatedBefore: 1, seatedAfter: 0, gain: 0, lose: 1 },
      ]);
    });

    it('judges a new seat against the lost one only if her list still names that', () => {
      const [before, after] = [
        [given('A', 'P2'), given('B', 'P2')],
        [given('A', 'P1'), given('B', 'P1', 'SC')],
      ];
      expect(compare(market, before, after, [a!, b!]).moves).toEqual([
        { applicant: 'A', before: seat('P2'), after: seat('P1'), change: 'GAIN' },
        { applicant: 'B', before: seat('P2'), after: seat('P1', 'SC'), change: 'SAME' },
      ]);
    });
  });

  it("judges any two places on her list as the oracle's list does", () => {
    const picks = listOf(fc.noBias(fc.nat()), WIDE.applicants[1], WIDE.applicants[1]);
    fc.assert(
      fc.property(fc.oneof(firstRound(WIDE), laterRound(WIDE)), picks, picks, (plain, first, second) => {
        const lists = plain.applicants.map((applicant) => contractList(applicant, plain));
        // One past the end of her list stands for no seat.
        const placesOf = (picks: number[]) => lists.map((list, at) => picks[at]! % (list.length + 1));
        const [before, after] = [placesOf(first), placesOf(second)];
        const resultOf = (places: number[]) => lists.flatMap((list, at) => list[places[at]!] ?? []);
        const moves = plain.applicants.flatMap(({ id }, at) => {
          const [from, to] = [before[at]!, after[at]!];
          const seatAt = (place: number) => (lists[at]![place] ? seatOf(lists[at]![place]) : null);
          const change = to < from ? 'GAIN' : 'LOSS';
          return from === to ? [] : [{ applicant: id, before: seatAt(from), after: seatAt(to), change }];
        });
        expect(compare(createMarket(plain), resultOf(before), resultOf(after)).moves).toEqual(moves);
      }),
      { numRuns: 60 },
    );
  });
});

describe('compareMatrices', () => {
  const row = (pool: string, seats: number, category = 'OPEN') => ({ programme: 'P', pool, category, seats });
  const applicants = [
    { id: 'A', rank: 1, choices: ['P'] },
    { id: 'B', rank: 2, category: 'SC', choices: ['P'] },
  ];
  const changes = (...matrices: MarketDescription['seats'][]) => {
    const [one, other] = matrices.map((seats) => createMarket({ seats, applicants }));
    const { moves } = compareMatrices(one!, other!.seats, allocate(one!).allotments, allocate(other!).allotments);
    return moves.map(({ applicant, change }) => `${applicant} ${change}`);
  };

  it.each([
    ['renamed', [row('all', 2)], [row('general', 2)], ['A SAME', 'B SAME']],
    ['split into new ones', [row('all', 2)], [row('east', 1), row('west', 1)], ['A SAME', 'B SAME']],
    ['given another before it', [row('all', 2)], [row('east', 1), row('all', 1)], ['A SAME']],
    ['given another after it', [row('all', 2)], [row('all', 1), row('west', 1)], ['B SAME']],
  ])('finds no gain or loss when a pool is %s, or when that is undone', (_, one, other, expected) => {
    expect([changes(one, other), changes(other, one)]).toEqual([expected, expected]);
  });

  it('still prefers OPEN to her category across a renamed pool', () => {
    const [one, other] = [[row('all', 2)], [row('general', 1), row('general', 1, 'SC')]];
    expect([changes(one, other), changes(other, one)]).toEqual([
      ['A SAME', 'B LOSS'],
      ['A SAME', 'B GAIN'],
    ]);
  });

  it('follows try_order across a renamed pool', () => {
    const ordered = (pool: string, reserved: number) => [
      { ...row(pool, reserved, 'SC'), tryOrder: 1 },
      { ...row(pool, 2), tryOrder: 2 },
    ];
    expect(changes(ordered('all', 0), ordered('general', 1))).toEqual(['A SAME', 'B GAIN']);
  });

  it('still judges between two pools that both matrices have', () => {
    const [one, other] = [
      [row('east', 2), row('west', 0)],
      [row('east', 1), row('west', 1), row('north', 1)],
    ];
    expect(changes(one, other)).toEqual(['B LOSS']);
  });
});
