import { createMarket, type MarketDescription } from '../market';
import { ladderWarnings } from './ladder-warnings';

const row = (category: string, more = {}) => ({ programme: 'P', category, seats: 1, ...more });
const ladder = (from: object, ...to: object[]) => ({ from, to });
const warningsOf = (seats: MarketDescription['seats'], ...ladders: ReturnType<typeof ladder>[]) =>
  ladderWarnings(createMarket({ seats, applicants: [], ...(ladders.length > 0 && { rulebook: { ladders } }) }));

describe('a rulebook against a seat matrix', () => {
  const ST_TO_SC = ladder({ category: 'st' }, { category: 'SC' });

  it('gives no warning where they fit, though the heir has no row', () => {
    expect(warningsOf([row('OPEN'), row('ST')], ST_TO_SC)).toEqual([]);
  });

  it('names a ladder that matches no row, and one that an earlier one hides', () => {
    expect(warningsOf([row('ST')], ST_TO_SC, ladder({ pool: 'women' }, { pool: '' }), ST_TO_SC)).toEqual([
      'A ladder that matches no row, or only rows that an earlier one matches, passes on no seats: ladder 2 (from pool "women"); ladder 3 (from category "st").',
    ]);
  });

  it('suggests a pool, and names a ladder that leads only to itself', () => {
    const seats = [row('OPEN', { pool: 'all' }), row('OPEN', { pool: 'PwD' })];
    expect(
      warningsOf(seats, ladder({ pool: 'pwd' }, { pool: 'all' }), ladder({ pool: 'PwD' }, { category: 'OPEN' })),
    ).toEqual([
      expect.stringMatching(/ladder 1 \(from pool "pwd"\) \[did you mean "PwD"\?\]\.$/),
      expect.stringMatching(/leads only back to its own rows: ladder 2\.$/),
    ]);
  });

  it('names an heir that no programme has', () => {
    expect(warningsOf([row('ST')], ladder({}, { category: 'SCA' }, { category: 'OPEN' }))).toEqual([
      'An heir that no programme of its ladder has gets no seats: category "SCA" of ladder 1.',
    ]);
  });

  it.each([{ requires: 'rural' }, { onlyFor: 'PwD' }, { meritList: 'st' }])(
    'names an unlisted heir in a pool whose rows differ by %j',
    (terms) => {
      expect(warningsOf([row('OPEN'), row('ST', terms)], ST_TO_SC)).toEqual([
        expect.stringMatching(/^An heir with no row .* Add a row of 0 seats for: "SC" in programme "P"\.$/),
      ]);
    },
  );
});

it('warns, with no rulebook, where only some rows of a pool have a requirement', () => {
  expect(warningsOf([row('OPEN', { requires: 'female' }), row('SC')])).toEqual([
    'Each row goes by its own "requires", and that is blank on only some rows of: programme "P".',
  ]);
});
