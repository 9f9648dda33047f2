import { createMarket, type MarketDescription } from '@avantan/market';
import { compareMatrices } from './compare';
import type { SeatGiven } from './seating';
import { given, ladder, ranked, row } from './testing/cases';

/** For an SC applicant who chose P1. `otherSeats` is the matrix that gave `after`. */
function change(
  description: Omit<MarketDescription, 'applicants'>,
  before: SeatGiven,
  after: SeatGiven,
  otherSeats = description.seats,
) {
  const applicants = [ranked('A', 1, { category: 'SC' })];
  const [market, other] = [description.seats, otherSeats].map((seats) =>
    createMarket({ ...description, seats, applicants }),
  );
  return compareMatrices(market!, other!.seats, [before], [after]).moves[0]!.change;
}
const inPool = (pool: string, category = 'OPEN') => given('A', category, { pool });
const pool = (pool: string, category = 'OPEN', more = {}) => row(category, 1, { pool, ...more });

describe('a move within one choice', () => {
  it.each([
    ['first', ['GAIN', 'LOSS']],
    ['last', ['LOSS', 'GAIN']],
  ] as const)('from SC to an inherited OPEN seat and back, with inherited seats %s, is %j', (inherited, expected) => {
    const market = { seats: [row('SC', 1), row('ST', 1)], rulebook: { inherited, ladders: [ladder('ST', 'OPEN')] } };
    const [own, lent] = [given('A', 'SC'), given('A', 'OPEN', { dereserved: true })];
    expect([change(market, own, lent), change(market, lent, own)]).toEqual(expected);
  });

  it('is not judged between two seats of a programme that she did not list', () => {
    const [open, sc] = ['OPEN', 'SC'].map((category) => given('A', category, { programme: 'P2' }));
    expect(change({ seats: [row('OPEN', 1), row('SC', 1, { programme: 'P2' })] }, open!, sc!)).toBe('SAME');
  });

  it('is not judged between two reserved categories of one pool, which no choice tries together', () => {
    expect(change({ seats: [row('SC', 1), row('ST', 1)] }, given('A', 'SC'), given('A', 'ST'))).toBe('SAME');
  });

  it('is a loss, to a category that the first matrix lacks', () => {
    expect(change({ seats: [row('OPEN', 1)] }, given('A'), given('A', 'MBC'))).toBe('LOSS');
  });
});

describe('a move to or from a pool that one matrix lacks', () => {
  // East has no OPEN row, and seats her under OPEN only in a lent seat.
  const [east, west, north] = [pool('east', 'OBC'), pool('west'), pool('north')];

  it.each([
    ['east', 'north', [east, west, north]],
    ['north', 'east', [east, west, north]],
    ['east', 'west', [west]],
  ])('is no gain or loss under one category, from %s to %s', (from, to, otherSeats) => {
    expect(change({ seats: [east, west] }, inPool(from), inPool(to), otherSeats)).toBe('SAME');
  });

  it.each([
    ['SAME', 'on both sides of', pool('west', 'OPEN', { tryOrder: 3 })],
    ['GAIN', 'only before', pool('west', 'SC', { tryOrder: 3 })],
  ])('is %s from SC to OPEN, where the listed OPEN rows are tried %s hers', (expected, _, third) => {
    const seats = [pool('east', 'OPEN', { tryOrder: 1 }), pool('east', 'SC', { tryOrder: 2 }), third];
    const otherSeats = [...seats, { ...north, tryOrder: 4 }];
    expect(change({ seats }, inPool('east', 'SC'), inPool('north'), otherSeats)).toBe(expected);
  });
});
