import { allocate } from '@avantan/engine';
import { codesOf, createMarket, type MarketDescription } from '@avantan/market';
import { Explainer } from './explain';
import { given, ladder, ranked, row, under } from './testing/cases';

/** Why A, who is first on the roll, missed each row. */
function causes(description: MarketDescription) {
  const market = createMarket(description);
  const { misses } = new Explainer(market, allocate(market).allotments).explain('A', codesOf(market.choices, 0))!;
  return misses.map(({ reason, ownSeatsOnly }) => (ownSeatsOnly ? `${reason} in its own seats` : reason));
}
const last = (...heirs: string[]) => ({ inherited: 'last' as const, ladders: [ladder('ST', ...heirs)] });
const inherited = (id: string) => given(id, 'OPEN', { dereserved: true });

describe('a miss, where rows have twins', () => {
  it('does not speak of inherited seats where the row has none', () => {
    const applicants = [ranked('A', 2), ranked('B', 1)];
    expect(causes({ seats: [row('OPEN', 1)], applicants, rulebook: last('OPEN') })).toEqual(['OUTRANKED']);
  });

  it('does not speak of inherited seats where she could not compete', () => {
    const seats = [row('OPEN', 0, { requires: 'rural' }), row('SC', 1), row('ST', 1)];
    const applicants = [ranked('A', 1, { category: 'SC' }), ranked('B', 2, { tags: ['rural'] })];
    expect(causes({ seats, applicants, rulebook: last('OPEN') })).toEqual(['NOT_ELIGIBLE']);
  });

  it("blames a guarantee where a later heir's holder keeps the twin's seat", () => {
    const applicants = [ranked('A', 1, under('SC')), ranked('H', 2)];
    expect(
      causes({ seats: [row('ST', 1)], applicants, holders: [inherited('H')], rulebook: last('SC', 'OPEN') }),
    ).toEqual(['GUARANTEE']);
  });

  it('blames a guarantee where only the twin would have chosen her', () => {
    const applicants = [ranked('A', 2), ranked('B', 1), ranked('H', 3)];
    const seats = [row('OPEN', 1), row('ST', 1)];
    expect(causes({ seats, applicants, holders: [inherited('H')], rulebook: last('OPEN') })).toEqual(['GUARANTEE']);
  });
});
