import fc from 'fast-check';
import { bestFirst } from './best-first';

it('orders items as a stable sort by falling value does', () => {
  fc.assert(
    fc.property(
      fc.array(
        fc.integer({ min: -1000, max: 1000 }).map((value) => value / 64),
        { size: 'large' },
      ),
      (values) => {
        const places = [...values.keys()];
        expect(bestFirst(places, values)).toEqual(places.toSorted((one, other) => values[other]! - values[one]!));
      },
    ),
  );
});
