import type { SeatRow } from '../seat-row';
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
  expect(rows.reduce((sum, { reserves }) => sum + reserves['PwD/blind']!, 0)).toBe(10);
});

it.each([
  [{ vertical: { SC: 60, ST: 41 }, horizontal: {} }, 'more than 100%'],
  [{ vertical: {}, horizontal: { PwD: 1, 'PwD/blind': 2 } }, 'inside "PwD"'],
])('refuses %j', (shares, message) => expect(() => roster(pools(10), shares)).toThrow(message));

const seatsOf = (rows: SeatRow[], category: string) =>
  rows.reduce((sum, row) => sum + (row.category === category ? row.seats : 0), 0);
const reservesOf = (rows: SeatRow[]) =>
  Object.keys(NATIONAL.horizontal).map((type) => rows.reduce((sum, row) => sum + row.reserves[type]!, 0));

it("gives each category its share of the women's seats, and of the others", () => {
  const totals = pools(...Array(50).fill(0)).flatMap((pool) => [
    { ...pool, pool: 'women', seats: 2 },
    { ...pool, pool: 'neutral', seats: 8 },
  ]);
  const rows = roster(totals, NATIONAL);
  const named = (name: string) => rows.filter(({ pool }) => pool === name);
  expect(['SC', 'OBC', 'EWS'].map((category) => seatsOf(named('women'), category))).toEqual([15, 27, 10]);
  expect(['SC', 'OBC', 'EWS'].map((category) => seatsOf(named('neutral'), category))).toEqual([60, 108, 40]);
  expect(reservesOf(named('women'))).toEqual([4, 1, 1]);
});

it.each([
  [[100], [4, 1, 1]],
  [[600], [24, 6, 6]],
  [Array(10).fill(60), [24, 6, 6]],
  [Array(100).fill(1), [4, 1, 1]],
])('gives the inner types their share of the whole (%#)', (totals, reserves) => {
  expect(reservesOf(roster(pools(...totals), NATIONAL))).toEqual(reserves);
});

describe('rounding down', () => {
  const DOWN = { ...NATIONAL, rounding: 'down' } as const;

  it('reserves 0, 0 and 1 of 2, 3 and 6 posts', () => {
    const rows = roster(pools(2, 3, 6), DOWN).filter(({ seats }) => seats > 0);
    expect(rows.map(({ programme, category, seats }) => `${programme} ${category} ${seats}`)).toEqual([
      'P0 OPEN 2',
      'P1 OPEN 3',
      'P2 OPEN 5',
      'P2 OBC 1',
    ]);
  });

  it('gives a type its share of all the posts of a pool, though no category has enough for one', () => {
    expect(reservesOf(roster(pools(100), DOWN))).toEqual([4, 1, 1]);
  });

  it('lets the categories take turns at such a reserve', () => {
    const rows = roster(pools(...Array(25).fill(25)), DOWN);
    const reserved = (name: string) => reservesOf(rows.filter(({ category }) => category === name))[0];
    expect(['OPEN', 'SC', 'ST', 'OBC', 'EWS'].map(reserved)).toEqual([13, 3, 1, 6, 2]);
  });
});
