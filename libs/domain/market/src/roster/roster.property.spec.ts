import fc from 'fast-check';
import { seatsNeededBy } from '../reserves';
import type { SeatRow } from '../seat-row';
import { roster, type Shares } from './roster';

const RUNS = { seed: 14, numRuns: 200 };
const NATIONAL = {
  vertical: { SC: 15, ST: 7.5, OBC: 27, EWS: 10 },
  horizontal: { PwD: 4, 'PwD/blind': 1, 'PwD/deaf': 1 },
};

const poolsOf = (mostPools: number, mostSeats: number, names: number) =>
  fc
    .array(fc.tuple(fc.nat(mostSeats), fc.nat(names - 1)), { minLength: 1, maxLength: mostPools, size: 'max' })
    .map((pools) =>
      pools.map(([seats, name], at) => ({
        ...{ programme: `P${at}`, institute: '', title: '', pool: `pool ${name}`, requires: '', meritList: '' },
        seats,
      })),
    );
const anyPools = fc.oneof(poolsOf(1, 2000, 1), poolsOf(80, 3, 1), poolsOf(60, 12, 3), poolsOf(30, 150, 12));

/** Up to three halves of a percent that fit in `whole`, and often fill it. */
const partsOf = (whole: number) =>
  fc
    .array(fc.oneof(fc.nat(whole * 2), fc.constant(whole * 2)), { maxLength: 3 })
    .map((cuts) => cuts.sort((one, other) => one - other).map((cut, at) => (cut - (cuts[at - 1] ?? 0)) / 2));
const typesIn = (prefix: string, whole: number, depth: number): fc.Arbitrary<[string, number][]> =>
  depth === 0
    ? fc.constant([])
    : partsOf(whole).chain((parts) =>
        fc
          .tuple(...parts.map((part, at) => typesIn(`${prefix}t${at}/`, part, depth - 1)))
          .map((inner) => parts.flatMap((part, at): [string, number][] => [[`${prefix}t${at}`, part], ...inner[at]!])),
      );
const anyShares: fc.Arbitrary<Shares> = fc.oneof(
  fc.constant(NATIONAL),
  fc.record({
    vertical: partsOf(100).map((parts) => Object.fromEntries(parts.map((part, at) => [`C${at}`, part]))),
    horizontal: typesIn('', 100, 3).map((types) => Object.fromEntries(types)),
  }),
);

const sum = (rows: SeatRow[], of: (row: SeatRow) => number) => rows.reduce((total, row) => total + of(row), 0);
const groups = (rows: SeatRow[], ...fields: ('programme' | 'pool' | 'category')[]) => {
  const keyOf = (row: SeatRow) => fields.map((field) => row[field]).join();
  return [...new Set(rows.map(keyOf))].map((key) => rows.filter((row) => keyOf(row) === key));
};
const tallies = (rows: SeatRow[], percents: Shares['vertical'], countOf: (row: SeatRow, name: string) => number) =>
  Object.entries(percents).map(([name, percent]) => ({
    name,
    got: sum(rows, (row) => countOf(row, name)),
    exact: (percent * sum(rows, (row) => row.seats)) / 100,
  }));
const categories = (rows: SeatRow[], percents: Shares['vertical']) =>
  tallies(rows, percents, (row, name) => (row.category === name ? row.seats : 0));
const types = (rows: SeatRow[], { horizontal }: Shares) =>
  tallies(rows, horizontal, (row, name) => row.reserves[name]!);
type Tally = ReturnType<typeof tallies>[number];
const isOff = ({ got, exact }: Tally) => Math.abs(got - exact) >= 1;

it.each(['carry', 'down'] as const)('keeps each total and fits every reserve, rounding by %s', (rounding) => {
  fc.assert(
    fc.property(anyPools, anyShares, (pools, shares) => {
      const rows = roster(pools, { ...shares, rounding });
      expect(groups(rows, 'programme').map((own) => sum(own, (row) => row.seats))).toEqual(pools.map((p) => p.seats));
      const outermost = (row: SeatRow) =>
        Object.entries(row.reserves).reduce((total, [type, seats]) => total + (type.includes('/') ? 0 : seats), 0);
      expect(
        rows.filter((row) => seatsNeededBy(row.reserves) !== outermost(row) || outermost(row) > row.seats),
      ).toEqual([]);
    }),
    RUNS,
  );
});

it('gives each category its share of each pool, of each pool name and of the file, to within a seat', () => {
  fc.assert(
    fc.property(anyPools, anyShares, (pools, { vertical }) => {
      const rows = roster(pools, { vertical, horizontal: {} });
      const OPEN = Object.values(vertical).reduce((left, percent) => left - percent, 100);
      const wholes = [rows, ...groups(rows, 'pool'), ...groups(rows, 'programme')];
      expect(wholes.flatMap((own) => categories(own, { OPEN, ...vertical })).filter(isOff)).toEqual([]);
    }),
    RUNS,
  );
});

it('gives each type its share, rounded down, of each row, pool name, category in it, and of the file', () => {
  fc.assert(
    fc.property(anyPools, anyShares, (pools, shares) => {
      const rows = roster(pools, shares);
      const wholes = [rows, ...groups(rows, 'pool'), ...groups(rows, 'pool', 'category'), ...rows.map((row) => [row])];
      const off = wholes.flatMap((own) => types(own, shares)).filter(isOff);
      expect(off.filter(({ name, got, exact }) => got < exact || !name.includes('/'))).toEqual([]);
    }),
    RUNS,
  );
});

it('keeps the national types within a seat of their share of all those, and of each category across pool names', () => {
  fc.assert(
    fc.property(anyPools, (pools) => {
      const rows = roster(pools, NATIONAL);
      const wholes = [rows, ...groups(rows, 'pool'), ...groups(rows, 'category'), ...rows.map((row) => [row])];
      expect(wholes.flatMap((own) => types(own, NATIONAL)).filter(isOff)).toEqual([]);
    }),
    RUNS,
  );
});

it('rounds down every share of every pool', () => {
  fc.assert(
    fc.property(anyPools, anyShares, (pools, shares) => {
      const all = groups(roster(pools, { ...shares, rounding: 'down' }), 'programme').flatMap((own) => [
        ...categories(own, shares.vertical),
        ...types(own, shares),
      ]);
      expect(all.filter(({ got, exact }) => got !== Math.floor(exact))).toEqual([]);
    }),
    RUNS,
  );
});
