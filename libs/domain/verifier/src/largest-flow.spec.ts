import { reservesMet } from '@avantan/oracle';
import fc from 'fast-check';
import { largestFlow } from './largest-flow';

const TYPES = ['a', 'b', 'c', 'd'];

it('is as large as the best of all assignments, and knows whom it can do without', () => {
  const group = fc.record({ heads: fc.nat(2), types: fc.shuffledSubarray([0, 1, 2, 3]) });
  const slots = fc.array(fc.nat(2), { minLength: 4, maxLength: 4 });
  fc.assert(
    fc.property(fc.array(group, { maxLength: 4 }), slots, (groups, slots) => {
      const best = (absent = -1) =>
        reservesMet(
          groups.flatMap(({ heads, types }, at) =>
            Array(heads - Number(at === absent)).fill({ horizontal: types.map((type) => TYPES[type]) }),
          ),
          Object.fromEntries(TYPES.map((type, at) => [type, slots[at]])),
          'one-to-one',
        );
      const { size, isSpare } = largestFlow(
        groups.map(({ heads }) => heads),
        groups.map(({ types }) => types),
        slots,
      );
      expect(size).toBe(best());
      groups.forEach(({ heads }, at) => heads > 0 && expect(isSpare(at)).toBe(best(at) === size));
    }),
    { numRuns: 500 },
  );
});
