import { allocate } from '@avantan/engine';
import { createMarket, type MarketDescription } from '@avantan/market';
import { contractList, DEEP, isSameContract, laterRound, preferredTo, WIDE } from '@avantan/oracle';
import fc from 'fast-check';
import { overridesIn } from './overrides';

const OPEN = { programme: 'P1', pool: '', category: 'OPEN' };
const OBC = { ...OPEN, category: 'OBC' };
const holders = [{ applicant: 'H', ...OPEN }];
const ranked = (id: string, rank: number, more = {}) => ({ id, rank, choices: ['P1'], ...more });

function overrides(description: MarketDescription) {
  const market = createMarket(description);
  return overridesIn(market, allocate(market).allotments);
}

describe('overridesIn', () => {
  it('finds none when the holder would have won anyway', () => {
    expect(
      overrides({ seats: [{ ...OPEN, seats: 1 }], applicants: [ranked('H', 1), ranked('A', 2)], holders }),
    ).toEqual([]);
  });

  it('names only the best of those whom a holder kept out on merit', () => {
    const applicants = [ranked('B', 2), ranked('A', 1), ranked('H', 3)];
    expect(overrides({ seats: [{ ...OPEN, seats: 1 }], applicants, holders })).toEqual([
      { seat: OPEN, holder: 'H', passedOver: 'A', overrode: 'MERIT' },
    ]);
  });

  it('finds a seat that holders keep from its own row, though they also keep one by a ladder that is off', () => {
    const toOpen = (category: string, from_round: number) => ({
      from: { category },
      to: [{ category: 'OPEN' }],
      from_round,
    });
    expect(
      overrides({
        seats: [
          { ...OBC, category: 'SC', seats: 1 },
          { ...OBC, seats: 1 },
        ],
        applicants: [ranked('G', 1), ranked('H', 2), ranked('A', 3, { category: 'OBC' })],
        holders: [...holders, { ...OPEN, applicant: 'G' }],
        rulebook: { ladders: [toOpen('SC', 2), toOpen('OBC', 1)] },
        stage: { round: 1 },
      }),
    ).toEqual([{ seat: OBC, holder: 'H', passedOver: 'A', overrode: 'CATEGORY' }]);
  });

  it('finds a reserve that a holder keeps unmet', () => {
    const applicants = [ranked('H', 1), ranked('A', 2, { horizontal: ['PwD'] })];
    expect(overrides({ seats: [{ ...OPEN, seats: 1, reserves: { PwD: 1 } }], applicants, holders })).toEqual([
      { seat: OPEN, holder: 'H', passedOver: 'A', overrode: 'RESERVE' },
    ]);
  });

  it('finds a lent seat that a late OBC applicant cannot take back', () => {
    const applicants = [ranked('H', 1), ranked('A', 2, { category: 'OBC' })];
    expect(overrides({ seats: [{ ...OBC, seats: 1 }], applicants, holders })).toEqual([
      { seat: OBC, holder: 'H', passedOver: 'A', overrode: 'CATEGORY' },
    ]);
  });

  it('names only holders who kept their seats, and applicants who prefer those seats', () => {
    const seen = new Set<string>();
    fc.assert(
      fc.property(fc.oneof(laterRound(WIDE), laterRound(DEEP)), (plain) => {
        const market = createMarket(plain);
        const { allotments } = allocate(market);
        const seatOf = (id: string) => allotments.find(({ applicant }) => applicant === id);
        for (const { seat, holder, passedOver, overrode } of overridesIn(market, allotments)) {
          const kept = { applicant: holder, ...seat, ...(overrode === 'CATEGORY' && { category: 'OPEN' }) };
          const list = contractList(
            plain.applicants.find(({ id }) => id === passedOver)!,
            plain,
          );
          expect(plain.holders).toContainEqual(expect.objectContaining(kept));
          expect(seatOf(holder)).toMatchObject(kept);
          expect(preferredTo(seatOf(passedOver), list).filter((wish) => isSameContract(wish, seat))).toHaveLength(1);
          seen.add(overrode);
        }
      }),
      { numRuns: 100 },
    );
    expect(seen).toEqual(new Set(['MERIT', 'RESERVE', 'CATEGORY']));
  });
});
