import fc from 'fast-check';
import { seatsNeededBy } from './reserves';
import { roster } from './roster';

const NATIONAL = {
  vertical: { SC: 15, ST: 7.5, OBC: 27, EWS: 10 },
  horizontal: { PwD: 4, 'PwD/blind': 1, 'PwD/deaf': 1 },
};
const pools = (...totals: number[]) =>
  totals.map((seats, at) => ({
    programme: `P${at}`,
    institute: '',
    title: '',
    pool: '',
    requires: '',
    meritList: '',
    seats,
  }));

it('gives exact shares where they are whole', () => {
  expect(
    roster(pools(20_000), NATIONAL).map(({ category, seats, reserves }) => [
      category,
      seats,
      ...Object.values(reserves),
    ]),
  ).toEqual([
    ['OPEN', 8100, 324, 81, 81],
    ['SC', 3000, 120, 30, 30],
    ['ST', 1500, 60, 15, 15],
    ['OBC', 5400, 216, 54, 54],
    ['EWS', 2000, 80, 20, 20],
  ]);
});

it('gives a share that is too small for any one programme its turn', () => {
  const rows = roster(pools(...Array(200).fill(5)), NATIONAL);
  expect(rows.filter(({ category }) => category === 'ST').reduce((sum, { seats }) => sum + seats, 0)).toBe(75);
  expect(Math.abs(rows.reduce((sum, { reserves }) => sum + reserves['PwD/blind']!, 0) - 10)).toBeLessThanOrEqual(3);
});

it('keeps each total, rounds each share up or down, and fits every reserve', () => {
  fc.assert(
    fc.property(fc.array(fc.nat(300), { minLength: 1, maxLength: 30 }), (totals) => {
      const rows = roster(pools(...totals), NATIONAL);
      totals.forEach((total, at) => {
        const own = rows.filter(({ programme }) => programme === `P${at}`);
        expect(own.reduce((sum, { seats }) => sum + seats, 0)).toBe(total);
        for (const { category, seats, reserves } of own) {
          expect(
            Math.abs(seats - (total * ({ OPEN: 40.5, ...NATIONAL.vertical } as any)[category]) / 100),
          ).toBeLessThan(1);
          expect(Math.abs(reserves.PwD! - seats * 0.04)).toBeLessThan(1);
          expect([seatsNeededBy(reserves), reserves.PwD! <= seats]).toEqual([reserves.PwD, true]);
        }
      });
    }),
  );
});

it.each([
  [{ vertical: { SC: 60, ST: 41 }, horizontal: {} }, 'more than 100%'],
  [{ vertical: {}, horizontal: { PwD: 1, 'PwD/blind': 2 } }, 'inside "PwD"'],
])('refuses %j', (shares, message) => expect(() => roster(pools(10), shares)).toThrow(message));
