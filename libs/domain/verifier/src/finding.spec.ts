import { createMarket } from '@avantan/market';
import type { SeatGiven } from './seating';
import { given, ladder, ranked, row } from './testing/cases';
import { verify } from './verify';

describe('a finding under a rulebook', () => {
  const market = createMarket({
    seats: [row('OPEN', 1), row('SC', 1), row('ST', 1)],
    applicants: [ranked('A', 1), ranked('B', 2)],
    rulebook: { ladders: [ladder('ST', 'OPEN')] },
  });
  const messages = (...result: SeatGiven[]) => verify(market, result).map(({ message }) => message);

  it('speaks of ladders, not of OBC', () => {
    expect(messages(given('A'))).toEqual([
      '"B" has a claim to a seat under OPEN in programme "P1", which is vacant: a seat goes to the first row on its ladder that has a taker, and only while that ladder is on.',
    ]);
  });

  it('says where a seat really came from', () => {
    expect(messages(given('A'), given('B', 'OPEN', { fromCategory: 'SC' }))).toEqual([
      '"B" has a seat under OPEN in programme "P1", but its source is wrong: it came from ST.',
    ]);
  });

  it("says that a seat with a source is the row's own", () => {
    expect(messages(given('A', 'OPEN', { fromCategory: 'ST' }), given('B'))).toEqual([
      `"A" has a seat under OPEN in programme "P1", but its source is wrong: it is the row's own.`,
    ]);
  });

  it('blames only the mark, where the source is right', () => {
    expect(messages(given('A'), given('B', 'OPEN', { dereserved: false, fromCategory: 'ST' }))).toEqual([
      '"B" has a seat under OPEN in programme "P1", but its dereserved mark is wrong.',
    ]);
  });
});

describe('a finding for someone who was lent the very seat that she claims', () => {
  it('does not say that she sits in the row that she claims', () => {
    const choices = [{ programme: 'P1', category: 'OBC' }, 'P1'];
    const market = createMarket({ seats: [row('OBC', 1)], applicants: [ranked('A', 1, { category: 'OBC', choices })] });
    expect(verify(market, [given('A')]).map(({ message }) => message)).toEqual([
      '"A" has a claim to a seat under OBC in programme "P1", which she has under another row: OBC seats go to OPEN if, and only if, the pool lends and no OBC applicant wants them.',
    ]);
  });
});
