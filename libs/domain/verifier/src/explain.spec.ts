import { allocate } from '@avantan/engine';
import { codesOf, createMarket, type MarketDescription } from '@avantan/market';
import { Explainer } from './explain';

const row = (category: string, seats: number, more = {}) => ({ programme: 'P1', category, seats, ...more });
const ranked = (id: string, rank: number, more = {}) => ({ id, rank, choices: ['P1'], ...more });
const FIRST_CHOICE = { choice: 1, programme: 'P1', pool: '', category: 'OPEN' };

/** For the first applicant on the roll. */
function misses(description: MarketDescription) {
  const market = createMarket(description);
  const explainer = new Explainer(market, allocate(market).allotments);
  return explainer.explain(market.applicants[0]!.id, codesOf(market.choices, 0))!.misses;
}

describe('Explainer, with a ladder from ST to SC', () => {
  const ladders = [{ from: { category: 'ST' }, to: [{ category: 'SC' }] }];
  const sc = (id: string, rank: number) =>
    ranked(id, rank, { category: 'SC', choices: [{ programme: 'P1', category: 'SC' }] });
  const seats = [row('SC', 1), row('ST', 1)];
  const explained = (id: string, description: Omit<MarketDescription, 'seats'>) => {
    const market = createMarket({ seats, rulebook: { ladders }, ...description });
    const at = market.applicants.findIndex((applicant) => applicant.id === id);
    return new Explainer(market, allocate(market).allotments).explain(id, codesOf(market.choices, at))!;
  };

  it('says where an inherited seat came from', () => {
    expect(explained('B', { applicants: [sc('A', 1), sc('B', 2)] }).source).toEqual({
      ...{ programme: 'P1', pool: '', category: 'ST' },
      ...{ reason: 'NO_TAKER', message: 'This seat came from ST, which had no taker.' },
    });
  });

  it('does not say that ST had no taker where a holder kept the seat from one', () => {
    const applicants = [sc('A', 1), sc('B', 2), ranked('T', 3, { category: 'ST' })];
    const holders = ['A', 'B'].map((applicant) => ({ applicant, programme: 'P1', category: 'SC' }));
    expect(explained('B', { applicants, holders }).source).toMatchObject({
      reason: 'GUARANTEE',
      message: 'This seat came from ST. You keep it because you won it in an earlier round.',
    });
    expect(explained('T', { applicants, holders }).misses.map(({ reason }) => reason)).toEqual([
      'NO_SEATS',
      'GUARANTEE',
    ]);
  });

  it.each([
    [1, "For OPEN's own seats: Every seat went to someone ahead of you. You needed rank 1, and yours is 2."],
    [0, 'OPEN has no seats of its own here.'],
  ])('speaks only of the %i own seats of a row whose twin she never came to', (open, words) => {
    const market = createMarket({
      seats: [row('OPEN', open), row('SC', 1), row('ST', 2)],
      applicants: [ranked('A', 1), ranked('B', 2, { category: 'SC' }), ranked('C', 3)],
      rulebook: { inherited: 'last', ladders: [{ from: { category: 'ST' }, to: [{ category: 'OPEN' }] }] },
    });
    const { misses } = new Explainer(market, allocate(market).allotments).explain('B', codesOf(market.choices, 1))!;
    expect(misses).toMatchObject([
      {
        ownSeatsOnly: true,
        message: `${words} It was also passed some, but a choice tries those only after the seat that you got.`,
      },
    ]);
  });

  it('makes one miss of a row and its twin, with the easier rank', () => {
    const applicants = [sc('A', 1), sc('B', 2), sc('C', 3)];
    expect(explained('C', { applicants, rulebook: { ladders, inherited: 'last' } }).misses).toMatchObject([
      { category: 'SC', reason: 'OUTRANKED', neededRank: 2 },
    ]);
  });
});

describe('Explainer', () => {
  it('says which types a row is only for', () => {
    const seats = [row('OPEN', 1, { onlyFor: 'PwD/blind|PwD/deaf;!veteran' })];
    expect(misses({ seats, applicants: [ranked('A', 1, { horizontal: ['PwD'] })] })).toEqual([
      {
        ...FIRST_CHOICE,
        reason: 'NOT_ELIGIBLE',
        requirement: '',
        onlyFor: 'PwD/blind|PwD/deaf',
        message:
          'These seats are only for applicants who claim PwD/blind or who claim PwD/deaf. Your claims do not meet that.',
      },
    ]);
  });

  it('has nothing for someone who is not in the market', () => {
    const explainer = new Explainer(createMarket({ seats: [], applicants: [] }), []);
    expect(explainer.explain('A', new Uint32Array())).toBeUndefined();
  });

  it('says she has no rank on the merit list', () => {
    const market: MarketDescription = {
      seats: [row('OPEN', 1, { meritList: 'arts' })],
      applicants: [ranked('A', 1), { id: 'B', ranks: { arts: 1 } }],
    };
    const message = 'These seats go by the "arts" merit list, and you have no rank on it.';
    expect(misses(market)).toEqual([{ ...FIRST_CHOICE, reason: 'NOT_RANKED', meritList: 'arts', message }]);
  });

  it('says which requirements she does not meet', () => {
    const market: MarketDescription = {
      seats: [row('OPEN', 1, { requires: 'state:GOA|state:DELHI;rural;female' })],
      applicants: [ranked('A', 1, { tags: ['rural'] })],
    };
    const message =
      'These seats are only for applicants whose state is GOA or whose state is DELHI, and who are listed as "female". The roll does not show that for you.';
    expect(misses(market)).toEqual([
      { ...FIRST_CHOICE, reason: 'NOT_ELIGIBLE', requirement: 'state:GOA|state:DELHI;female', message },
    ]);
  });

  it('says she has not disclosed the category', () => {
    const market: MarketDescription = {
      seats: [row('SC', 1)],
      applicants: [ranked('A', 1, { choices: [{ programme: 'P1', category: 'SC' }] })],
    };
    const message = 'These seats are for SC applicants, and you have not disclosed that category.';
    expect(misses(market)).toEqual([{ ...FIRST_CHOICE, category: 'SC', reason: 'NOT_DISCLOSED', message }]);
  });

  it('says there are no seats', () => {
    const market: MarketDescription = { seats: [row('OPEN', 0)], applicants: [ranked('A', 1)] };
    const message = 'There are no OPEN seats here.';
    expect(misses(market)).toEqual([{ ...FIRST_CHOICE, reason: 'NO_SEATS', message }]);
  });

  it('says her response left the programme out', () => {
    const market: MarketDescription = {
      seats: [row('OPEN', 1), row('OPEN', 1, { programme: 'P2' })],
      applicants: [ranked('A', 1, { choices: ['P1', 'P2'] })],
      holders: [{ applicant: 'A', programme: 'P2', category: 'OPEN', response: 'FREEZE' }],
    };
    const message = 'You answered FREEZE, which keeps you at your programme, so you were not considered here.';
    expect(misses(market)).toEqual([{ ...FIRST_CHOICE, reason: 'LEFT_OUT_BY_RESPONSE', response: 'FREEZE', message }]);
  });

  it('says what rank she needed', () => {
    const market: MarketDescription = { seats: [row('OPEN', 1)], applicants: [ranked('A', 9), ranked('B', 4)] };
    const message = 'Every seat went to someone ahead of you. You needed rank 4 or better, and yours is 9.';
    expect(misses(market)).toEqual([{ ...FIRST_CHOICE, reason: 'OUTRANKED', rank: 9, neededRank: 4, message }]);
  });

  it('says she lost the draw for a tie', () => {
    const market: MarketDescription = {
      seats: [row('OPEN', 1)],
      applicants: [ranked('A', 4), ranked('B', 4)],
      tieSeed: 'lot',
    };
    const message =
      'Every seat went to someone ahead of you. You tied at rank 4 with someone who got a seat, and the draw for ties put them ahead of you.';
    expect(misses(market)).toEqual([{ ...FIRST_CHOICE, reason: 'OUTRANKED', rank: 4, neededRank: 4, message }]);
  });

  it('says why no rank would have done, though all are ahead of her', () => {
    const market: MarketDescription = {
      seats: [row('OPEN', 1)],
      applicants: [ranked('A', 9), ranked('B', 4)],
      holders: [{ applicant: 'B', programme: 'P1', category: 'OPEN' }],
    };
    const message =
      'Every seat went to someone ahead of you. No rank would have been enough: each seat is reserved for others or was won in an earlier round.';
    expect(misses(market)).toEqual([{ ...FIRST_CHOICE, reason: 'OUTRANKED', rank: 9, neededRank: null, message }]);
  });

  it('says a reserve seated someone behind her', () => {
    const market: MarketDescription = {
      seats: [row('OPEN', 2, { reserves: { PwD: 1 } })],
      applicants: [ranked('A', 5), ranked('B', 3), ranked('C', 8, { horizontal: ['PwD'] })],
    };
    const message =
      'You needed rank 3 or better, and yours is 5. Someone behind you has a seat here because some are reserved for PwD applicants.';
    expect(misses(market)).toEqual([
      { ...FIRST_CHOICE, reason: 'RESERVE', rank: 5, neededRank: 3, reserves: ['PwD'], message },
    ]);
  });

  it('says a holder behind her kept the seat', () => {
    const market: MarketDescription = {
      seats: [row('OPEN', 1)],
      applicants: [ranked('A', 1), ranked('B', 4)],
      holders: [{ applicant: 'B', programme: 'P1', category: 'OPEN' }],
    };
    const message =
      'No rank would have been enough: each seat is reserved for others or was won in an earlier round. A seat here stayed with someone who won it in an earlier round, because a seat that is held is never taken back.';
    expect(misses(market)).toEqual([{ ...FIRST_CHOICE, reason: 'GUARANTEE', rank: 1, neededRank: null, message }]);
  });

  it('blames the reserve, not the guarantee, where the holder behind her would have been chosen anyway', () => {
    const market: MarketDescription = {
      seats: [row('OPEN', 2, { reserves: { PwD: 1 } })],
      applicants: [ranked('A', 5), ranked('B', 3), ranked('C', 8, { horizontal: ['PwD'] })],
      holders: [{ applicant: 'C', programme: 'P1', category: 'OPEN' }],
    };
    const message =
      'You needed rank 3 or better, and yours is 5. Someone behind you has a seat here because some are reserved for PwD applicants.';
    expect(misses(market)).toEqual([
      { ...FIRST_CHOICE, reason: 'RESERVE', rank: 5, neededRank: 3, reserves: ['PwD'], message },
    ]);
  });

  it('blames the reserves that she lacks, where they seated someone behind her beside a holder', () => {
    const market: MarketDescription = {
      seats: [row('OPEN', 2, { reserves: { PwD: 1, 'PwD/blind': 1 } })],
      applicants: [
        ranked('A', 1, { horizontal: ['PwD'] }),
        ranked('B', 2),
        ranked('C', 3, { horizontal: ['PwD/blind'] }),
      ],
      holders: [{ applicant: 'B', programme: 'P1', category: 'OPEN' }],
    };
    expect(misses(market)).toMatchObject([{ reason: 'RESERVE', reserves: ['PwD/blind'] }]);
  });

  it('says a lent seat is not taken back', () => {
    const market: MarketDescription = {
      seats: [row('OBC', 1)],
      applicants: [
        ranked('A', 9, { category: 'OBC', choices: [{ programme: 'P1', category: 'OBC' }] }),
        ranked('B', 4),
      ],
      holders: [{ applicant: 'B', programme: 'P1', category: 'OPEN' }],
    };
    const message =
      'No rank would have been enough: each seat is reserved for others or was won in an earlier round. A seat here stayed with someone who won it in an earlier round, because a seat that is held is never taken back.';
    expect(misses(market)).toEqual([
      { ...FIRST_CHOICE, category: 'OBC', reason: 'GUARANTEE', rank: 9, neededRank: null, message },
    ]);
  });
});
