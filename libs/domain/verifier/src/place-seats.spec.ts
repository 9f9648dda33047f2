import type { MatrixRow } from '@avantan/market';
import { type Demand, placeSeats } from './place-seats';
import { findingLines, given, ladder, ranked, row, under } from './testing/cases';

describe("the verifier's placement, where one pass would leave a holder out", () => {
  it('puts no more on a link that is off than the holders need', () => {
    const market = {
      seats: [row('OBC', 2)],
      applicants: [ranked('A', 1), ranked('H', 2)],
      holders: [given('H')],
      lending: [],
    };
    expect(findingLines(market, given('H'))).toEqual([]);
  });

  it('moves a holder to another source, so that the first can fill its own row', () => {
    const market = {
      seats: [row('OPEN', 2), row('SC', 2)],
      applicants: [ranked('A', 1), ranked('B', 2), ...['G', 'H'].map((id, at) => ranked(id, at + 3, under('OBC')))],
      holders: [given('G', 'OBC'), given('H', 'OBC')],
      rulebook: { ladders: [ladder('OPEN', 'OBC'), ladder('SC', 'OBC')].map((each) => ({ ...each, from_round: 2 })) },
      stage: { round: 1 },
    };
    const moved = ['G', 'H'].map((id) => given(id, 'OBC', { fromCategory: 'SC' }));
    expect(findingLines(market, given('A'), given('B'), ...moved)).toEqual([]);
  });

  it('moves no more seats off a link than it carries', () => {
    const [OPEN, OBC, SC] = [0, 1, 2];
    const rows = [2, 0, 2].map((seats, index) => ({ seats, index }) as MatrixRow);
    const link = (source: number, heir: number, isOn = true) => ({ source, heir, isOn });
    const links = [link(OPEN, OPEN), link(SC, SC), link(OPEN, SC, false), link(SC, OBC), link(OPEN, OBC, false)];
    const demand: Demand = { offers: ({ index }) => [1, 2, 3][index]!, guaranteed: ({ index }) => [1, 2, 1][index]! };
    expect(placeSeats({ rows, links }, demand)).toEqual({ seats: [1, 1, 0, 1, 1], got: [1, 2, 1] });
  });
});
