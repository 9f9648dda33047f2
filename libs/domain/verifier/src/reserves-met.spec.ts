import { findingLines, given, ranked, row } from './testing/cases';

describe("the verifier's count of reserves met", () => {
  it.each([
    ['one-to-all', ['reserve: B claims P1 OPEN from A']],
    ['one-to-one', []],
  ] as const)('under %s, where a blind applicant is behind one who is only PwD, finds %j', (counting, expected) => {
    const market = {
      seats: [row('OPEN', 2, { reserves: { PwD: 2, 'PwD/blind': 1 } })],
      applicants: [
        ranked('A', 1, { horizontal: ['PwD'] }),
        ranked('B', 2, { horizontal: ['PwD/blind'] }),
        ranked('H', 3),
      ],
      holders: [given('H')],
      counting,
    };
    expect(findingLines(market, given('A'), given('H'))).toEqual(expected);
  });

  it('does not take two types for a third that is spelt like both together', () => {
    const market = {
      seats: [row('OPEN', 1, { reserves: { airforce: 1 } }), row('SC', 2, { reserves: { air: 1, force: 1 } })],
      applicants: [ranked('A', 1, { horizontal: ['air', 'force'] }), ranked('B', 2, { horizontal: ['airforce'] })],
      counting: 'one-to-one' as const,
    };
    expect(findingLines(market, given('A'))).toEqual(['reserve: B claims P1 OPEN from A']);
    expect(findingLines({ ...market, applicants: market.applicants.toReversed() }, given('B'))).toEqual([]);
  });
});
