import type { Ladder, Stage } from '@avantan/market';
import { findingLines, given, ladder, ranked, row, under } from './testing/cases';

describe("the verifier's reading of a ladder", () => {
  const seats = [row('ST', 1, { institute: 'IIT' })];
  const LENDS = ['lending: A claims P1 OPEN from nobody'];
  const withSeatVacant = (change: Partial<Ladder>, stage?: Stage) =>
    findingLines({
      seats,
      applicants: [ranked('A', 1)],
      rulebook: { ladders: [{ ...ladder('ST', 'OPEN'), ...change }] },
      stage,
    });

  it.each([
    [{ programme: 'P1' }, LENDS],
    [{ programme: 'P2' }, []],
    [{ institute: 'IIT' }, LENDS],
    [{ institute: 'NIT' }, []],
    [{ category: 'ST', pool: undefined }, LENDS],
  ])('from %j finds %j', (from, expected) => {
    expect(withSeatVacant({ from })).toEqual(expected);
  });

  it('turns it on in the final round, and not before', () => {
    expect(withSeatVacant({ from_round: 'final' }, { round: 2 })).toEqual([]);
    expect(withSeatVacant({ from_round: 'final' }, { round: 2, isFinal: true })).toEqual(LENDS);
  });

  it('gives the better rank the seat of the earlier link', () => {
    const market = {
      seats: [row('SC', 0), row('ST', 1), row('OBC', 1)],
      applicants: [ranked('A', 1, under('SC')), ranked('B', 2, under('SC'))],
      rulebook: { ladders: [ladder('ST', 'SC'), ladder('OBC', 'SC')] },
    };
    expect(
      findingLines(market, given('A', 'SC', { fromCategory: 'ST' }), given('B', 'SC', { fromCategory: 'OBC' })),
    ).toEqual([]);
  });
});
