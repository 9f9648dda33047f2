import { findingLines, given, ladder, ranked, row, under } from './testing/cases';

describe('a seat too many', () => {
  it('is not called a wrong loan where no ladder could have brought it', () => {
    const market = { seats: [row('OBC', 1)], applicants: [ranked('A', 1, under('OBC')), ranked('B', 2)] };
    expect(findingLines(market, given('A', 'OBC'), given('B'))).toEqual(['seats: nobody claims P1 OPEN from B']);
  });

  it('gives its taker no claim to what she ranked below it', () => {
    const market = {
      seats: [row('OPEN', 1, { programme: 'P2' }), row('OPEN', 0)],
      applicants: [ranked('A', 1), ranked('B', 2, { choices: ['P1', 'P2'] })],
    };
    expect(findingLines(market, given('B'))).toEqual(['seats: nobody claims P1 OPEN from B']);
  });
});

describe('someone who is wrongly under the name of a row and its twin', () => {
  const market = {
    seats: [row('OPEN', 1), row('ST', 1)],
    applicants: [ranked('A', 1), ranked('B', 2), ranked('C', 3)],
    rulebook: { inherited: 'last' as const, ladders: [ladder('ST', 'OPEN')] },
  };

  it('is taken to be in the row, if that has room', () => {
    expect(findingLines(market, given('B'), given('C'))).toEqual(['justified-envy: A claims P1 OPEN from C']);
  });

  it('is taken to be in the twin, if the row is full', () => {
    expect(findingLines(market, given('A'), given('C'))).toEqual(['justified-envy: B claims P1 OPEN from C']);
  });

  it('is taken to be in the twin, if her mark says so', () => {
    expect(findingLines(market, given('C', 'OPEN', { dereserved: true }))).toEqual([
      'no-waste: A claims P1 OPEN from nobody',
    ]);
  });

  it('is taken to be in the row, whatever her mark, if the ladder has no seats to bring', () => {
    const seats = [row('OPEN', 1), row('ST', 0)];
    expect(findingLines({ ...market, seats }, given('B', 'OPEN', { dereserved: true }))).toEqual([
      'justified-envy: A claims P1 OPEN from B',
    ]);
  });

  it('is found out where there is no such row', () => {
    expect(findingLines(market, given('A'), given('B'), given('C', 'MBC'))).toEqual([
      'seats: nobody claims P1 MBC from C',
    ]);
  });
});
