import { createMarket, seatOf } from '@avantan/market';
import { contractList, firstRound, laterRound, listOf, WIDE } from '@avantan/oracle';
import fc from 'fast-check';
import { compare } from './compare';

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
