import type { Response } from '@avantan/market';
import { findingLines, given, ranked, row } from './testing/cases';

describe("the verifier's reading of a list", () => {
  it.each<[Response, string]>([
    ['FLOAT', 'no-waste: A claims P3 OPEN from nobody'],
    ['SLIDE', 'no-waste: A claims P2 OPEN from nobody'],
    ['FREEZE', 'over-and-above: A claims P1 OPEN from nobody'],
  ])('under %s finds %s', (response, finding) => {
    const market = {
      seats: [
        row('OPEN', 1, { institute: 'NIT' }),
        row('SC', 1, { institute: 'NIT' }),
        row('OPEN', 1, { institute: 'NIT', programme: 'P2' }),
        row('OPEN', 1, { institute: 'IIT', programme: 'P3' }),
      ],
      applicants: [ranked('A', 1, { category: 'SC', choices: ['P3', 'P2', 'P1'] })],
      holders: [{ ...given('A', 'SC'), response }],
    };
    expect(findingLines(market, given('A', 'SC'))).toEqual([finding]);
  });

  it('has no seat on a merit list that she is not on', () => {
    const market = {
      seats: [row('OPEN', 1, { meritList: 'arts' })],
      applicants: [ranked('A', 1), { id: 'B', ranks: { arts: 1 } }],
    };
    expect(findingLines(market, given('A'))).toEqual(['eligibility: nobody claims P1 OPEN from A']);
  });
});
