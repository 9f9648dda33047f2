import { choicesOf } from './choice-table';
import { createMarket, type MarketDescription } from './market';
import { InputError } from './problems';

const OPEN_ROW = { programme: '101-01', category: 'OPEN', seats: 2 };

function problemsOf(description: Partial<MarketDescription>): readonly string[] {
  try {
    createMarket({ seats: [OPEN_ROW], applicants: [], ...description });
    return [];
  } catch (error) {
    if (error instanceof InputError) return error.problems;
    throw error;
  }
}

describe('createMarket', () => {
  it('fills in what a description leaves out', () => {
    const { seats, choices, ...rest } = createMarket({
      seats: [OPEN_ROW],
      applicants: [
        { id: 'A', rank: 3, ranks: { Arts: 1 }, choices: [{ programme: '101-01', category: 'gen' }, '101-01'] },
      ],
      holders: [{ applicant: 'A', programme: '101-01', category: 'OPEN' }],
    });
    expect(seats.rows).toEqual([
      { ...OPEN_ROW, institute: '', title: '', pool: '', requires: '', meritList: '', reserves: {} },
    ]);
    expect(choicesOf(choices, 0, seats)).toEqual([{ programme: '101-01', category: 'OPEN' }, '101-01']);
    expect(rest).toEqual({
      applicants: [{ id: 'A', ranks: { '': 3, arts: 1 }, category: null, horizontal: [], tags: [] }],
      holders: [{ applicant: 'A', programme: '101-01', pool: '', category: 'OPEN', response: 'FLOAT' }],
      lending: 'all',
      counting: 'one-to-all',
      tieSeed: null,
    });
  });

  it('shows the first fifty problems and counts the rest', () => {
    const applicants = Array.from({ length: 53 }, (_, index) => ({ id: `A${index}`, ranks: { [`l${index}`]: 0 } }));
    expect(problemsOf({ applicants }).slice(49)).toEqual([
      'applicants[49]: rank:l49 0 must be a whole number from 1.',
      '… and 3 more problems.',
    ]);
  });
});

describe('the seats of a market', () => {
  it.each<[Record<string, number>, number]>([
    [{ PwD: 2, 'PwD/blind': 1 }, 2],
    [{ PwD: 1, 'PwD/blind': 1, 'PwD/deaf': 2 }, 3],
    [{ PwD: 2, 'PwD/blind': 1, women: 2 }, 4],
    [{ PwD: 1, 'PwD/blind/total': 2 }, 2],
    [{ ex: 1, 'ex-servicemen': 1 }, 2],
  ])('fit the reserves %j from %i seats up', (reserves, needed) => {
    expect(problemsOf({ seats: [{ ...OPEN_ROW, seats: needed, reserves }] })).toEqual([]);
    expect(problemsOf({ seats: [{ ...OPEN_ROW, seats: needed - 1, reserves }] })).toEqual([
      `seats[0]: the reserves need ${needed} seats, but seats is ${needed - 1}. Seats include those under reserves: raise it, or lower a reserve.`,
    ]);
  });

  it.each([
    [{ seats: -1 }, 'seats and reserves must be whole numbers, 0 or more.'],
    [{ reserves: { PwD: 0.5 } }, 'seats and reserves must be whole numbers, 0 or more.'],
    [{ reserves: { 'PwD/': 1 } }, 'reserve "PwD/" is not a type. Write a path such as PwD or PwD/blind.'],
    [{ programme: '' }, 'programme is blank. Give its id.'],
    [{ category: '' }, 'category is blank. Write OPEN for seats that are open to everyone.'],
    [{ requires: 'home|' }, 'requires "home|" lacks a tag. Write tags with ";" for and, "|" for or, "!" for not.'],
  ])('cannot have a row with %j', (fault, problem) => {
    expect(problemsOf({ seats: [{ ...OPEN_ROW, ...fault }] })).toEqual([`seats[0]: ${problem}`]);
  });

  it('cannot give a category two rows, even under two names', () => {
    expect(problemsOf({ seats: [OPEN_ROW, { ...OPEN_ROW, category: 'UR' }] })).toEqual([
      'seats[1]: programme "101-01" already has a row for "OPEN". Tell the two apart by their pools, or correct the wrong one.',
    ]);
  });

  it('cannot have an id that is too long to store', () => {
    expect(problemsOf({ seats: [{ ...OPEN_ROW, programme: 'x'.repeat(201) }] })).toEqual([
      expect.stringContaining('over 200 characters'),
    ]);
  });

  it('come with a rulebook and a stage that are checked too', () => {
    expect(problemsOf({ seats: [OPEN_ROW], rulebook: { inherit: 'last' }, stage: { round: 'final' } } as any)).toEqual([
      'rulebook.inherit: key "inherit" is not known. Did you mean "inherited"?',
      'stage.round: must be a whole number from 1. For the final round, set isFinal.',
    ]);
  });

  it('can give the rows of a pool their own merit lists and requirements', () => {
    const row = { ...OPEN_ROW, pool: 'home' };
    expect(problemsOf({ seats: [row, { ...row, category: 'SC', meritList: 'arts', requires: 'female' }] })).toEqual([]);
  });
});

describe('the roll of a market', () => {
  const tied = ['A', 'B'].map((id) => ({ id, ranks: { arts: 4 } }));

  it('cannot have a tie', () => {
    expect(problemsOf({ applicants: tied })).toEqual([
      'applicants[1]: rank:arts 4 is a tie between "A" and "B". Correct the ranks, or give a tie seed.',
    ]);
  });

  it('can have a tie with a seed, and one rank on two lists without', () => {
    expect(problemsOf({ applicants: tied, tieSeed: 'lot' })).toEqual([]);
    expect(problemsOf({ applicants: [tied[0]!, { id: 'B', rank: 4 }] })).toEqual([]);
  });

  it('cannot list an applicant twice, though 007 is not 7', () => {
    expect(problemsOf({ applicants: [{ id: '7' }, { id: '007' }, { id: '7' }] })).toEqual([
      'applicants[2]: applicant "7" is listed twice. If they are two people, give each her own id; if one, put all that she has in one row.',
    ]);
  });

  it('can disclose a national category or one with a row, and no other', () => {
    const seats = [OPEN_ROW, { ...OPEN_ROW, category: 'MBC' }];
    const applicants = ['ST', 'mbc', 'OBD', 'Maratha'].map((category) => ({ id: category, category }));
    expect(problemsOf({ seats, applicants })).toEqual([
      'applicants[2]: category "OBD" is neither a national one nor in the seat matrix. Did you mean "OBC"?',
      'applicants[3]: category "Maratha" is neither a national one nor in the seat matrix. Use one of OPEN, SC, ST, OBC, EWS, MBC.',
    ]);
  });

  it('cannot choose an unknown programme or category', () => {
    const choices = ['101-1', 'Law', { programme: '101-01', category: 'MBBS' }];
    expect(problemsOf({ applicants: [{ id: 'A', choices }] })).toEqual([
      'applicants[0]: programme "101-1" is not in the seat matrix. Did you mean "101-01"?',
      'applicants[0]: programme "Law" is not in the seat matrix. Correct it, or add its seats.',
      'applicants[0]: category "MBBS" is neither a national one nor in the seat matrix. Use one of OPEN, SC, ST, OBC, EWS.',
    ]);
  });
});

describe('an applicant of two types', () => {
  const seats: MarketDescription['seats'] = [
    { ...OPEN_ROW, reserves: { PwD: 1, 'PwD/blind': 1, veteran: 0 } },
    { ...OPEN_ROW, programme: '101-02', reserves: { women: 1 } },
  ];
  const claiming = (...horizontal: string[]) => ({ seats, applicants: [{ id: 'A', horizontal }] });

  it('is refused if they overlap, even when different programmes reserve them', () => {
    expect(problemsOf(claiming('women', 'PwD/other'))).toEqual([
      'applicants[0]: horizontal types "PwD" and "women" overlap: neither is inside the other. That needs one-to-one counting.',
    ]);
  });

  it('is accepted under one-to-one counting', () => {
    expect(problemsOf({ ...claiming('women', 'PwD'), counting: 'one-to-one' })).toEqual([]);
  });

  it('is accepted if one lies inside the other, or if no seat is reserved for one', () => {
    expect(problemsOf(claiming('PwD', 'PwD/blind'))).toEqual([]);
    expect(problemsOf(claiming('women', 'veteran'))).toEqual([]);
  });
});

describe('room for holders', () => {
  const seats = [
    ...['OPEN', 'OBC', 'SC'].map((category) => ({ programme: 'P1', category, seats: 1 })),
    { programme: 'P1', pool: 'female', requires: 'female', category: 'OPEN', seats: 1 },
  ];
  const applicants = ['A', 'B', 'C'].map((id, index) => ({ id, rank: index + 1, category: 'OBC' }));
  const holding = (...categories: string[]) => ({
    seats,
    applicants,
    holders: categories.map((category, index) => ({ applicant: applicants[index]!.id, programme: 'P1', category })),
  });
  const full = (index: number, category: string) =>
    `holders[${index}]: no room for "${applicants[index]!.id}" under "${category}" in programme "P1": it has 1 seat, and other holders leave none free.`;

  it('lets OPEN overflow into an OBC seat, whether or not the pool lends this round', () => {
    expect(problemsOf(holding('OPEN', 'OPEN'))).toEqual([]);
    expect(problemsOf({ ...holding('OPEN', 'OPEN'), lending: [] })).toEqual([]);
  });

  it('allows no overflow without transfer', () => {
    expect(problemsOf({ ...holding('OPEN', 'OPEN'), lending: 'none' })).toEqual([full(1, 'OPEN')]);
  });

  it('allows no overflow into an OBC seat that is held, whichever holder is listed first', () => {
    expect(problemsOf(holding('OBC', 'OPEN', 'OPEN'))).toEqual([full(2, 'OPEN')]);
    expect(problemsOf(holding('OPEN', 'OPEN', 'OBC'))).toEqual([full(2, 'OBC')]);
  });

  it('allows no overflow into SC, nor from OBC into OPEN', () => {
    expect(problemsOf(holding('OPEN', 'OPEN', 'OPEN'))).toEqual([full(2, 'OPEN')]);
    expect(problemsOf(holding('OBC', 'OBC'))).toEqual([full(1, 'OBC')]);
  });

  it.each([
    [{ category: 'SC' }, '"SC" in programme "P1": she has not disclosed that category'],
    [{ category: 'MBC' }, '"MBC" in programme "P1": the seat matrix has no such category'],
    [{ pool: 'female' }, '"OPEN" in pool "female" of programme "P1": she is not eligible for it'],
    [{ programme: 'P9' }, '"OPEN" in programme "P9": the seat matrix has no such pool'],
  ])('is lacking for a seat with %j', (seat, why) => {
    const holders = [{ applicant: 'A', programme: 'P1', category: 'OPEN', ...seat }];
    expect(problemsOf({ seats, applicants, holders })).toEqual([`holders[0]: no room for "A" under ${why}.`]);
  });

  it('is for those on the roll, one seat each', () => {
    const holders = ['Z', 'A', 'A'].map((applicant) => ({ applicant, programme: 'P1', category: 'OPEN' }));
    expect(problemsOf({ seats, applicants, holders })).toEqual([
      'holders[0]: applicant "Z" is not on the roll. Correct the id, or add her to the applicants.',
      'holders[2]: applicant "A" holds two seats. Correct the row that is wrong.',
    ]);
  });
});
