import { findingLines, given, ranked, row } from './testing/cases';

describe("the verifier's order of merit", () => {
  // `printf 'lot:D' | sha256sum` begins 350e, and B gives 85e7.
  it('breaks a tie by the lot, also for the first on the roll', () => {
    const market = { seats: [row('OPEN', 1)], applicants: [ranked('D', 1), ranked('B', 1)], tieSeed: 'lot' };
    expect(findingLines(market, given('B'))).toEqual(['justified-envy: D claims P1 OPEN from B']);
  });

  it("never gives her the next applicant's place", () => {
    const market = {
      seats: [row('OPEN', 2)],
      applicants: [ranked('A', 1), ranked('B', 2), ranked('E', 5), ranked('C', 3), ranked('D', 4)],
    };
    expect(findingLines(market, given('C'), given('D'))).toEqual([
      'justified-envy: A claims P1 OPEN from D',
      'justified-envy: B claims P1 OPEN from C',
    ]);
  });

  it('goes by her best place in a programme that has two lists', () => {
    const places = (id: string, rank: number, arts: number) => ({ id, ranks: { '': rank, arts }, choices: ['P1'] });
    const market = {
      seats: [row('OPEN', 2), row('SC', 0, { meritList: 'arts' })],
      applicants: [places('A', 1, 1), places('B', 2, 4), places('C', 3, 2), places('D', 4, 3)],
    };
    expect(findingLines(market, given('C'), given('D'))).toEqual([
      'justified-envy: A claims P1 OPEN from D',
      'justified-envy: B claims P1 OPEN from C',
    ]);
  });

  it('keeps apart ranks that are too large to sort as one number with their index', () => {
    const applicants = [
      ranked('A', 2 ** 53 - 1),
      ranked('B', 2 ** 53 - 2),
      ranked('C', 2 ** 53 - 3),
      ranked('D', 2 ** 53 - 4),
    ];
    expect(findingLines({ seats: [row('OPEN', 1)], applicants }, given('C'))).toEqual([
      'justified-envy: D claims P1 OPEN from C',
    ]);
  });

  it('has no place for someone with no rank', () => {
    const market = { seats: [row('OPEN', 1)], applicants: [{ id: 'A', choices: ['P1'] }, ranked('B', 1)] };
    expect(findingLines(market, given('A'))).toEqual(['eligibility: B claims P1 OPEN from A']);
  });
});
