import { Rates } from './rates';

it('allows a burst of twenty seconds, and then the rate, however often it is asked', () => {
  const rates = new Rates();
  const allowed = (token: string, now: number) =>
    Array.from({ length: 2000 }).filter(() => rates.allows(token, 50, now)).length;
  expect([allowed('a', 0), allowed('a', 1000), allowed('b', 1000)]).toEqual([1000, 50, 1000]);
  expect([allowed('a', 20_500), allowed('a', 3_600_000)]).toEqual([975, 1000]);
});
