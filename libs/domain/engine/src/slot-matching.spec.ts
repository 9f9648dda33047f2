import { bestSet, evenly, listOf, ranked } from '@avantan/oracle';
import fc from 'fast-check';
import { oneToOneChoice } from './choice-rules';

// A slot for each type, and applicants who link two types: one arrival can then move several who came before.
describe('one-to-one counting along a chain of types', () => {
  const quota = { seats: 4, reserves: { PwD: 1, women: 1, veteran: 1, athlete: 1 } };

  it('moves three applicants along to let a fourth meet the last reserve', () => {
    const rivals = [
      { rank: 1, horizontal: [] },
      { rank: 2, horizontal: ['veteran', 'women'] },
      { rank: 3, horizontal: ['PwD', 'veteran'] },
      { rank: 4, horizontal: ['athlete', 'PwD'] },
      { rank: 5, horizontal: ['athlete'] },
      { rank: 6, horizontal: ['athlete'] },
    ];
    expect(oneToOneChoice(rivals, quota).map(({ rank }) => rank)).toEqual([2, 3, 4, 5]);
  });

  it('takes the best set, in whatever order applicants come', () => {
    const horizontal = listOf(evenly(...Object.keys(quota.reserves)), 1, 2);
    fc.assert(
      fc.property(ranked(listOf(fc.record({ horizontal }), 6, 7)), (rivals) => {
        expect(oneToOneChoice(rivals, quota)).toEqual(bestSet(rivals, quota, 'one-to-one'));
      }),
      { numRuns: 300 },
    );
  });
});
