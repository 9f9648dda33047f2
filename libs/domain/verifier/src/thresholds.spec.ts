import { allocate } from '@avantan/engine';
import { codesOf, createMarket } from '@avantan/market';
import { firstOffer } from './contract-list';
import { Terms } from './terms';
import { Thresholds } from './thresholds';
import { verify } from './verify';

describe('passing over a programme', () => {
  it('lets an old answer rule her out, but never in', () => {
    const market = createMarket({
      seats: [{ programme: 'P', category: 'OPEN', seats: 1 }],
      applicants: [{ id: 'a', rank: 1, choices: ['P'] }],
    });
    const terms = new Terms(market);
    const answers = [1, 0, 1];
    const thresholds = new Thresholds(terms, ({ category }) => (category === 'OPEN' ? answers.shift()! : 0));
    const offer = () =>
      firstOffer(terms, 0, codesOf(market.choices, 0), (row) => thresholds.admits(0, row), 0, thresholds)?.programme;

    expect([offer(), offer(), offer()]).toEqual(['P', undefined, undefined]);
    expect(answers).toEqual([1]);
  });

  it('goes by no one rank where its pools have different merit lists', () => {
    const ranks = { a: [1, 4], b: [2, 2], c: [3, 3], d: [4, 1] };
    const market = createMarket({
      seats: ['maths', 'art'].map((list) => ({
        programme: 'P',
        pool: list,
        meritList: list,
        category: 'OPEN',
        seats: 1,
      })),
      applicants: Object.entries(ranks).map(([id, [maths, art]]) => ({ id, ranks: { maths, art }, choices: ['P'] })),
    });
    const { allotments } = allocate(market);
    expect(allotments.map(({ applicant, pool }) => [applicant, pool])).toEqual([
      ['a', 'maths'],
      ['d', 'art'],
    ]);
    expect(verify(market, allotments)).toEqual([]);
  });
});
