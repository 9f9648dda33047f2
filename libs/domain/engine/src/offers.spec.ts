import { type ApplicantDescription, createMarket, type Response } from '@avantan/market';
import { allocate } from './allocate';
import { allotmentLines } from './testing/allotment-lines';

describe('a choice', () => {
  const seats = [
    { programme: 'P1', pool: 'female', requires: 'female', category: 'SC', seats: 1 },
    { programme: 'P1', pool: 'all', category: 'SC', seats: 1 },
    { programme: 'P1', pool: 'all', category: 'OPEN', seats: 1 },
    { programme: 'P1', pool: 'female', requires: 'female', category: 'OPEN', seats: 1 },
    { programme: 'P2', category: 'OPEN', seats: 1 },
    { programme: 'P3', meritList: 'arts', category: 'OPEN', seats: 1 },
  ];
  const alike = (ids: string, traits: Partial<ApplicantDescription>) =>
    [...ids].map((id, index) => ({ id, rank: index + 1, ...traits }));

  it('tries OPEN in each pool, then her category in each, with pools as they first appear', () => {
    const applicants = alike('ABCDEF', { category: 'SC', tags: ['female'], choices: ['P1', 'P2'] });
    expect(allotmentLines({ seats, applicants })).toEqual([
      'A: P1/female OPEN, choice 1',
      'B: P1/all OPEN, choice 1',
      'C: P1/female SC, choice 1',
      'D: P1/all SC, choice 1',
      'E: P2 OPEN, choice 2',
    ]);
  });

  it('can put a reserved seat before an open one, and another programme between them', () => {
    const applicants = alike('ABC', { category: 'SC', choices: [{ programme: 'P1', category: 'SC' }, 'P2', 'P1'] });
    expect(allotmentLines({ seats, applicants })).toEqual([
      'A: P1/all SC, choice 1',
      'B: P2 OPEN, choice 2',
      'C: P1/all OPEN, choice 3',
    ]);
  });

  it('is skipped, and keeps its number, if she lacks the category or the rank', () => {
    const applicants = alike('A', { choices: [{ programme: 'P1', category: 'SC' }, 'P3', 'P2'] });
    expect(allotmentLines({ seats, applicants })).toEqual(['A: P2 OPEN, choice 3']);
  });

  it("is judged on the pool's own merit list", () => {
    const applicants = [
      { id: 'A', rank: 1, ranks: { arts: 2 }, choices: ['P3', 'P2'] },
      { id: 'B', rank: 2, ranks: { arts: 1 }, choices: ['P3', 'P2'] },
    ];
    expect(allotmentLines({ seats, applicants })).toEqual(['A: P2 OPEN, choice 2', 'B: P3 OPEN, choice 1']);
  });

  it('needs no rank on the lists of other programmes', () => {
    const applicants = [{ id: 'A', ranks: { arts: 1 }, choices: ['P3'] }];
    expect(allotmentLines({ seats, applicants })).toEqual(['A: P3 OPEN, choice 1']);
  });

  it('never runs on into the next programme of the seat file', () => {
    const seats = [
      { programme: 'P1', category: 'OPEN', seats: 1 },
      { programme: 'P2', category: 'OPEN', seats: 1 },
      { programme: 'P2', category: 'SC', seats: 1 },
      { programme: 'P3', category: 'OPEN', seats: 1 },
    ];
    const applicants = alike('AB', { category: 'SC', choices: [{ programme: 'P2', category: 'OPEN' }] });
    expect(allotmentLines({ seats, applicants })).toEqual(['A: P2 OPEN, choice 1']);
  });

  it('is reported by the number that the file gave it', () => {
    const market = createMarket({ seats, applicants: alike('AB', { choices: ['P2', 'P1'] }) });
    const choices = { ...market.choices, preferences: Uint32Array.of(10, 20, 5, 70) };
    expect(allocate({ ...market, choices }).allotments).toEqual([
      { applicant: 'A', programme: 'P2', pool: '', category: 'OPEN', dereserved: false, preference: 10 },
      { applicant: 'B', programme: 'P1', pool: 'all', category: 'OPEN', dereserved: false, preference: 70 },
    ]);
  });
});

describe("a holder's list", () => {
  const seats = [
    { institute: 'IIT', programme: 'Civil', category: 'OPEN', seats: 1 },
    { institute: 'NIT', programme: 'Mining', category: 'OPEN', seats: 1 },
    { institute: 'NIT', programme: 'Textile', category: 'OPEN', seats: 1 },
    { institute: 'NIT', programme: 'Textile', category: 'SC', seats: 1 },
  ];
  const held = { applicant: 'A', programme: 'Textile', category: 'SC' };

  it.each<[Response, string]>([
    ['FLOAT', 'A: Civil OPEN, choice 1'],
    ['SLIDE', 'A: Mining OPEN, choice 2'],
    ['FREEZE', 'A: Textile OPEN, choice 3'],
  ])('under %s takes her to %s', (response, allotment) => {
    const applicants = [{ id: 'A', rank: 1, category: 'SC', choices: ['Civil', 'Mining', 'Textile'] }];
    expect(allotmentLines({ seats, applicants, holders: [{ ...held, response }] })).toEqual([allotment]);
  });

  it('ends at her seat, which no better rival can take', () => {
    const applicants = [
      { id: 'A', rank: 9, category: 'SC', choices: ['Textile', 'Civil'] },
      { id: 'B', rank: 1, category: 'SC', choices: ['Textile'] },
      { id: 'C', rank: 2, category: 'SC', choices: ['Textile'] },
    ];
    expect(allotmentLines({ seats, applicants, holders: [held] })).toEqual([
      'A: Textile SC, choice 1',
      'B: Textile OPEN, choice 1',
    ]);
  });

  it('gains her seat at the end if she has dropped it', () => {
    const applicants = [
      { id: 'A', rank: 2, category: 'SC', choices: ['Civil'] },
      { id: 'B', rank: 1, choices: ['Civil'] },
    ];
    expect(allotmentLines({ seats, applicants, holders: [held] })).toEqual([
      'A: Textile SC, not on her list',
      'B: Civil OPEN, choice 1',
    ]);
  });
});
