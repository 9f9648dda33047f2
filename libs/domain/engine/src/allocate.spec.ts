import { createMarket } from '@avantan/market';
import { allocate } from './allocate';
import { allotmentLines } from './testing/allotment-lines';

describe('allocate', () => {
  it('seats nobody in an empty market', () => {
    expect(allocate(createMarket({ seats: [], applicants: [] }))).toEqual({ allotments: [], seatStatus: [] });
  });

  it('sorts by id as text, and leaves out an applicant with no choices', () => {
    const applicants = ['a', 'B', '7', '10', '007'].map((id, index) => ({ id, rank: index + 2, choices: ['P1'] }));
    const seats = [{ programme: 'P1', category: 'OPEN', seats: 9 }];
    expect(allotmentLines({ seats, applicants: [{ id: 'idle', rank: 1 }, ...applicants] })).toEqual([
      '007: P1 OPEN, choice 1',
      '10: P1 OPEN, choice 1',
      '7: P1 OPEN, choice 1',
      'B: P1 OPEN, choice 1',
      'a: P1 OPEN, choice 1',
    ]);
  });

  it('gives the stable result that applicants like best', () => {
    expect(
      allotmentLines({
        seats: [
          { programme: 'P1', meritList: 'arts', category: 'OPEN', seats: 1 },
          { programme: 'P2', meritList: 'law', category: 'OPEN', seats: 1 },
        ],
        applicants: [
          { id: 'A', ranks: { arts: 2, law: 1 }, choices: ['P1', 'P2'] },
          { id: 'B', ranks: { arts: 1, law: 2 }, choices: ['P2', 'P1'] },
        ],
      }),
    ).toEqual(['A: P1 OPEN, choice 1', 'B: P2 OPEN, choice 1']);
  });

  it("reports national categories by their names, and a state's own as the seats spell it", () => {
    expect(
      allotmentLines({
        seats: ['General', 'OBC-NCL', 'Mbc'].map((category) => ({ programme: 'P1', category, seats: 1 })),
        applicants: [
          { id: 'A', rank: 1, category: 'UR', choices: ['P1'] },
          { id: 'B', rank: 2, category: 'MBC', choices: [{ programme: 'P1', category: 'mbc' }] },
          { id: 'C', rank: 3, category: 'obc', choices: ['P1'] },
        ],
        holders: [{ applicant: 'C', programme: 'P1', category: 'obc-ncl' }],
        lending: 'none',
      }),
    ).toEqual(['A: P1 OPEN, choice 1', 'B: P1 Mbc, choice 1', 'C: P1 OBC, choice 1']);
  });
});

describe('allocate, on a market that was changed after its checks', () => {
  const applicants = ['A', 'B'].map((id) => ({ id, rank: 1, choices: ['P1'] }));
  const market = (...categories: string[]) =>
    createMarket({
      seats: categories.map((category) => ({ programme: 'P1', category, seats: 1 })),
      applicants,
      tieSeed: 'lot',
    });
  const holders = applicants.map(({ id }) => ({
    applicant: id,
    programme: 'P1',
    pool: '',
    category: 'OPEN',
    response: 'FLOAT' as const,
  }));

  it('breaks no tie without a seed', () => {
    expect(() => allocate({ ...market('OPEN'), tieSeed: null })).toThrow('Ranks are tied, and there is no tie seed.');
  });

  it('drops no holder from a row that is too small', () => {
    expect(() => allocate({ ...market('OPEN'), holders })).toThrow(
      'A category has more guaranteed applicants than seats.',
    );
  });

  it('drops no holder where a ladder brings too few seats', () => {
    expect(() => allocate({ ...market('OBC'), holders })).toThrow('A programme has no room for its holders.');
  });
});
