import { allocate } from '@avantan/engine';
import { createMarket, type MarketDescription } from '@avantan/market';
import { given, ladder, ranked, row, under } from './testing/cases';
import { Auditor } from './verify';

function overrides(description: MarketDescription): string[] {
  const market = createMarket(description);
  return new Auditor(market)
    .audit(allocate(market).allotments)
    .overrides.map(
      ({ holder, seat, passedOver, overrode }) => `${overrode}: ${holder} keeps ${seat.category} from ${passedOver}`,
    );
}
const [H, A] = [ranked('H', 1), ranked('A', 9, under('OBC'))];

describe('the holder who is named for a seat that went to another row', () => {
  it("has a seat from one of the row's own sources", () => {
    expect(
      overrides({
        seats: [row('OBC', 1), row('ST', 1)],
        applicants: [H, ranked('G', 2, under('SC')), A],
        holders: [given('H'), given('G', 'SC')],
        rulebook: { ladders: [ladder('OBC', 'OPEN'), ladder('ST', 'SC', 'OPEN')] },
      }),
    ).toEqual(['CATEGORY: H keeps OBC from A']);
  });

  it('is not someone who won her seat in this round', () => {
    expect(
      overrides({
        seats: [row('OBC', 1), row('ST', 1)],
        applicants: [H, ranked('B', 2, under('SC')), A],
        holders: [given('H')],
        rulebook: { ladders: [ladder('OBC', 'OPEN'), ladder('ST', 'SC', 'OBC')] },
      }),
    ).toEqual(['CATEGORY: H keeps OBC from A']);
  });

  it('is not a holder of the row itself', () => {
    expect(
      overrides({
        seats: [row('OBC', 1), row('ST', 1)],
        applicants: [H, ranked('G', 2, under('OBC')), A],
        holders: [given('H'), given('G', 'OBC')],
        rulebook: { ladders: [ladder('OBC', 'OPEN'), ladder('ST', 'OBC')] },
      }),
    ).toEqual(['CATEGORY: H keeps OBC from A']);
  });

  it('is not at the end of a link that carries nothing', () => {
    expect(
      overrides({
        seats: [row('OBC', 1), row('SC', 1)],
        applicants: [H, ranked('G', 2, under('SC')), A],
        holders: [given('H'), given('G', 'SC')],
        rulebook: { ladders: [ladder('OBC', 'OPEN', 'SC')] },
      }),
    ).toEqual(['CATEGORY: H keeps OBC from A']);
  });

  it('can be at the end of a chain: SC would leave the ST seat if it had its own', () => {
    expect(
      overrides({
        seats: [row('SC', 1), row('ST', 1)],
        applicants: [H, ranked('B', 2, under('SC')), A],
        holders: [given('H')],
        rulebook: { ladders: [ladder('SC', 'OPEN'), ladder('ST', 'SC', 'OBC')] },
      }),
    ).toEqual(['CATEGORY: H keeps OBC from A']);
  });

  it('is another for each claim', () => {
    expect(
      overrides({
        seats: [row('OBC', 2)],
        applicants: [H, ranked('G', 2, under('SC')), A, ranked('B', 10, under('OBC'))],
        holders: [given('H'), given('G', 'SC')],
        rulebook: { ladders: [ladder('OBC', 'OPEN', 'SC')] },
      }),
    ).toEqual(['CATEGORY: G keeps OBC from A', 'CATEGORY: H keeps OBC from B']);
  });
});

describe('audit', () => {
  const description = { seats: [row('OPEN', 1)], applicants: [ranked('A', 1), ranked('H', 2)] };

  it('gives no overrides in a first round', () => {
    expect(new Auditor(createMarket(description)).audit([given('A')])).toMatchObject({ findings: [], overrides: [] });
  });

  it('gives no overrides for a result that has findings', () => {
    const market = createMarket({ ...description, holders: [given('H')] });
    expect(new Auditor(market).audit([given('H'), given('Z')])).toMatchObject({
      findings: [{ rule: 'roll' }],
      overrides: [],
    });
  });
});
