import { createMarket, type MarketDescription } from '@avantan/market';
import { allocate } from './allocate';

const statusOf = (description: MarketDescription) => allocate(createMarket(description)).seatStatus;
const P1 = { programme: 'P1', pool: '' };
const NO_RANKS = { openingRank: null, lastRank: null, closingRank: null };

describe('seat status', () => {
  it('gives every column for each row, in the order of the rows', () => {
    const status = statusOf({
      seats: [
        { ...P1, category: 'OBC', seats: 3 },
        { ...P1, category: 'OPEN', seats: 3, reserves: { PwD: 2, 'PwD/blind': 1 } },
        { ...P1, category: 'ST', seats: 1 },
      ],
      applicants: [
        { id: 'A', rank: 10 },
        { id: 'B', rank: 20 },
        { id: 'C', rank: 30 },
        { id: 'D', rank: 40, horizontal: ['PwD/blind'] },
        { id: 'E', rank: 50, horizontal: ['PwD/other'] },
        { id: 'F', rank: 60, category: 'OBC' },
        { id: 'G', rank: 70, category: 'OBC', horizontal: ['PwD'] },
      ].map((applicant) => ({ ...applicant, choices: ['P1'] })),
    });

    expect(status).toEqual([
      {
        ...{ ...P1, category: 'OBC', seats: 3, filled: 2, lent: 1, vacant: 0 },
        // This row has no reserve for G's type, so her rank closes it.
        ...{ openingRank: 60, lastRank: 70, closingRank: 70 },
        reserves: [
          { type: 'PwD', seats: 0, filled: 1, closingRank: 70 },
          { type: 'PwD/blind', seats: 0, filled: 0, closingRank: null },
        ],
      },
      {
        ...{ ...P1, category: 'OPEN', seats: 3, filled: 3, lent: 0, vacant: 0 },
        // B has the lent seat: she counts in the ranks, but not in `filled`.
        ...{ openingRank: 10, lastRank: 50, closingRank: 20 },
        reserves: [
          { type: 'PwD', seats: 2, filled: 2, closingRank: 50 },
          { type: 'PwD/blind', seats: 1, filled: 1, closingRank: 40 },
        ],
      },
      {
        ...{ ...P1, category: 'ST', seats: 1, filled: 0, lent: 0, vacant: 1, ...NO_RANKS },
        reserves: [
          { type: 'PwD', seats: 0, filled: 0, closingRank: null },
          { type: 'PwD/blind', seats: 0, filled: 0, closingRank: null },
        ],
      },
    ]);
  });

  it("shows tied ranks as given, from the pool's own merit list", () => {
    const status = statusOf({
      seats: [{ ...P1, meritList: 'arts', category: 'OPEN', seats: 3 }],
      applicants: ['A', 'B'].map((id) => ({ id, rank: 1, ranks: { arts: 7 }, choices: ['P1'] })),
      tieSeed: 'lot',
    });
    const ranks = { openingRank: 7, lastRank: 7, closingRank: 7 };
    expect(status).toEqual([
      { ...P1, category: 'OPEN', seats: 3, filled: 2, lent: 0, vacant: 1, ...ranks, reserves: [] },
    ]);
  });

  it('shows a seat as lent where the pool has no OPEN row', () => {
    const status = statusOf({
      seats: [{ ...P1, category: 'OBC', seats: 2 }],
      applicants: [{ id: 'A', rank: 1, choices: ['P1'] }],
    });
    expect(status).toEqual([
      { ...P1, category: 'OBC', seats: 2, filled: 0, lent: 1, vacant: 1, ...NO_RANKS, reserves: [] },
    ]);
  });
});
