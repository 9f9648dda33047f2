import {
  bestSet,
  categoryCase,
  chooseStepwise,
  hasEveryTypeOf,
  hasType,
  meritDominates,
  poolCase,
  type Rival,
  subsetsOfSize,
  withForwardTransfer,
  withoutTransfer,
} from '@avantan/oracle';
import fc from 'fast-check';
import { aggregateChoice, hierarchicalChoice, oneToOneChoice } from './choice-rules';

const RUNS = { numRuns: 200 };

describe('the hierarchical rule', () => {
  const categories = categoryCase('one-to-all', { guarantees: false });

  it('chooses as the steps of §3 do', () => {
    fc.assert(
      fc.property(categories, ({ rivals, ...quota }) => {
        expect(hierarchicalChoice(rivals, quota)).toEqual(chooseStepwise(rivals, quota));
      }),
      RUNS,
    );
  });

  it('meets every reserve that can be met, and merit-dominates each other set that does (Theorem 1)', () => {
    fc.assert(
      fc.property(categories, ({ rivals, ...quota }) => {
        const count = (set: readonly Rival[], type: string) => set.filter((rival) => hasType(rival, type)).length;
        const meetsReserves = (set: readonly Rival[]) =>
          Object.entries(quota.reserves).every(
            ([type, reserve]) => count(set, type) >= Math.min(reserve, count(rivals, type)),
          );
        const lawful = subsetsOfSize(rivals, Math.min(quota.seats, rivals.length)).filter(meetsReserves);
        const chosen = hierarchicalChoice(rivals, quota);

        // Domination is a strict order, so a set that dominates all others is the only undominated one.
        const undominated = lawful.filter((set) => !meritDominates(chosen, set));
        expect(undominated.map((set) => new Set(set))).toEqual([new Set(chosen)]);
      }),
      RUNS,
    );
  });
});

describe.each([
  ['one-to-all', hierarchicalChoice],
  ['one-to-one', oneToOneChoice],
] as const)('a category that counts %s', (counting, choose) => {
  describe.each([
    ['nobody guaranteed', false],
    ['holders', true],
  ])('with %s', (_, guarantees) => {
    const categories = categoryCase(counting, { guarantees });

    it('takes the best set by guarantees, then reserves met, then merit', () => {
      fc.assert(
        fc.property(categories, ({ rivals, ...quota }) => {
          expect(choose(rivals, quota)).toEqual(bestSet(rivals, quota, counting));
        }),
        RUNS,
      );
    });

    it('is substitutable and size-monotone (Proposition 2)', () => {
      fc.assert(
        fc.property(categories, ({ rivals, ...quota }) => {
          const chosen = choose(rivals, quota);
          for (const absent of rivals) {
            const others = rivals.filter((rival) => rival !== absent);
            const chosenWithoutHer = choose(others, quota);
            expect(chosen.filter((rival) => rival !== absent && !chosenWithoutHer.includes(rival))).toEqual([]);
            expect(chosenWithoutHer.length).toBeLessThanOrEqual(chosen.length);
          }
        }),
      );
    });
  });
});

describe.each([
  ['none', 2, withoutTransfer],
  ['forward', 4, withForwardTransfer],
] as const)('the aggregate rule with transfer %s', (transfer, theorem, literalRule) => {
  it('chooses as the literal rule does, and in its order', () => {
    fc.assert(
      fc.property(poolCase, ({ offers, quotas, counting }) => {
        expect(aggregateChoice(offers, quotas, { transfer, counting })).toEqual(literalRule(offers, quotas, counting));
      }),
      RUNS,
    );
  });

  it(`is fair (Theorem ${theorem})`, () => {
    fc.assert(
      fc.property(poolCase, ({ offers, quotas, counting }) => {
        const chosen = aggregateChoice(offers, quotas, { transfer, counting });
        const leftOut = offers.filter((offer) => !chosen.some(({ applicant }) => applicant === offer.applicant));
        const wronged = leftOut.filter((offer) =>
          chosen.some((won) => won.category === offer.category && won.rank > offer.rank && hasEveryTypeOf(offer, won)),
        );
        expect(wronged).toEqual([]);
      }),
      RUNS,
    );
  });
});
