import { findingLines, given, ladder, ranked, row, under } from './testing/cases';

describe('the claims that are named', () => {
  it('have one for a programme that she listed twice', () => {
    const market = { seats: [row('OPEN', 2)], applicants: [ranked('A', 1, { choices: ['P1', 'P1'] })] };
    expect(findingLines(market)).toEqual(['no-waste: A claims P1 OPEN from nobody']);
  });

  it('have only the best of hers, and her guarantee, in the order of the rows', () => {
    const market = {
      seats: ['P1', 'P2', 'P3'].map((programme) => row('OPEN', 1, { programme })),
      applicants: [ranked('A', 1, { choices: ['P3', 'P2', 'P1'] })],
      holders: [given('A')],
    };
    expect(findingLines(market)).toEqual([
      'guarantee: A claims P1 OPEN from nobody',
      'no-waste: A claims P3 OPEN from nobody',
    ]);
  });

  it("come in order of id, and the best claimant has the weakest one's seat", () => {
    const law = (id: string, rank: number, law: number) => ranked(id, rank, { ranks: { law } });
    const market = {
      seats: [row('OPEN', 0, { programme: 'P0' }), row('OPEN', 2, { meritList: 'law' })],
      applicants: [law('A', 1, 2), law('B', 2, 1), law('C', 3, 3), law('D', 4, 4)],
    };
    expect(findingLines(market, given('C'), given('D'))).toEqual([
      'justified-envy: A claims P1 OPEN from C',
      'justified-envy: B claims P1 OPEN from D',
    ]);
  });

  it('do not name as having a seat someone who only has a claim to it', () => {
    const market = {
      seats: [row('OPEN', 1), row('OBC', 1)],
      applicants: [ranked('A', 1, under('OBC')), ranked('G', 2), ranked('H', 3)],
      holders: [given('G'), given('H')],
    };
    expect(findingLines(market)).toEqual([
      'no-waste: A claims P1 OBC from nobody',
      'guarantee: G claims P1 OPEN from nobody',
      'guarantee: H claims P1 OPEN from nobody',
    ]);
  });

  it('do not give a holder both her own seat and a better one', () => {
    const market = {
      seats: [row('OPEN', 1), row('ST', 1)],
      applicants: [ranked('A', 1, { category: 'OBC' }), ranked('B', 2, under('SC'))],
      holders: [given('A', 'OBC')],
      rulebook: { ladders: [ladder('OPEN', 'OBC'), ladder('ST', 'SC', 'OBC')] },
    };
    expect(findingLines(market, given('B', 'SC'))).toEqual([
      'no-waste: A claims P1 OPEN from nobody',
      'guarantee: A claims P1 OBC from nobody',
    ]);
  });
});

describe('the rule that is named', () => {
  it('is justified envy between two of one type', () => {
    const applicants = ['A', 'B'].map((id, at) => ranked(id, at + 1, { horizontal: ['PwD'] }));
    expect(findingLines({ seats: [row('OPEN', 1, { reserves: { PwD: 1 } })], applicants }, given('B'))).toEqual([
      'justified-envy: A claims P1 OPEN from B',
    ]);
  });

  it.each(['OPEN', 'SC'])('is not over-and-above between two pools under %s', (category) => {
    const market = {
      seats: [row(category, 1), row(category, 1, { pool: 'home' })],
      applicants: [ranked('A', 1, { category: 'SC' })],
    };
    expect(findingLines(market, given('A', category, { pool: 'home' }))).toEqual([
      `no-waste: A claims P1 ${category} from nobody`,
    ]);
  });
});
