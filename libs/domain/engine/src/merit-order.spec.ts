import { allotmentLines } from './testing/allotment-lines';

describe('a tie seed', () => {
  const choices = ['P1', 'P2', 'P3', 'P4'];
  const seats = choices.map((programme) => ({ programme, category: 'OPEN', seats: 1 }));
  const ranking = (ranks: Record<string, number>) => Object.entries(ranks).map(([id, rank]) => ({ id, rank, choices }));

  // `printf 'lot:A' | sha256sum` begins c394; B gives 85e7, C 85b6 and D 350e.
  it('orders tied applicants by their digests, smallest first', () => {
    expect(allotmentLines({ seats, applicants: ranking({ A: 5, B: 5, C: 5, D: 5 }), tieSeed: 'lot' })).toEqual([
      'A: P4 OPEN, choice 4',
      'B: P3 OPEN, choice 3',
      'C: P2 OPEN, choice 2',
      'D: P1 OPEN, choice 1',
    ]);
  });

  // With this seed A begins 9ae1, B db7d, C 9628 and D 856d.
  it('is hashed as UTF-8', () => {
    expect(allotmentLines({ seats, applicants: ranking({ A: 5, B: 5, C: 5, D: 5 }), tieSeed: 'पर्ची' })).toEqual([
      'A: P3 OPEN, choice 3',
      'B: P4 OPEN, choice 4',
      'C: P2 OPEN, choice 2',
      'D: P1 OPEN, choice 1',
    ]);
  });

  it('never lifts anyone over a better rank', () => {
    expect(allotmentLines({ seats, applicants: ranking({ A: 1, B: 2, C: 2, D: 3 }), tieSeed: 'lot' })).toEqual([
      'A: P1 OPEN, choice 1',
      'B: P3 OPEN, choice 3',
      'C: P2 OPEN, choice 2',
      'D: P4 OPEN, choice 4',
    ]);
  });
});
