import { allocate } from '@avantan/engine';
import { createMarket, type MarketDescription, typesGivenBy } from '@avantan/market';
import {
  contractsIn,
  DEEP,
  firstRound,
  firstRoundWithLadders,
  isChosenWith,
  laterRound,
  laterRoundWithLadders,
  subsetsOf,
} from '@avantan/oracle';
import fc from 'fast-check';
import { typesOwed } from './types-owed';

const ranked = (rank: number, ...horizontal: string[]) => ({ id: `A${rank}`, rank, horizontal, choices: ['P'] });
const row = { programme: 'P', category: 'OPEN', seats: 2, reserves: { PwD: 1 } };

function owedIn(description: Partial<MarketDescription> & Pick<MarketDescription, 'applicants'>) {
  const market = createMarket({ seats: [row], ...description });
  return Object.fromEntries(typesOwed(market, allocate(market).allotments));
}

describe('typesOwed', () => {
  it('finds that rank 1 with PwD owes nothing', () => {
    expect(owedIn({ applicants: [ranked(1, 'PwD'), ranked(2), ranked(3), ranked(4, 'PwD')] })).toEqual({});
  });

  it('finds that a reserve with no rival owes nothing', () => {
    expect(owedIn({ applicants: [ranked(1), ranked(90, 'PwD')] })).toEqual({});
  });

  it('names each type that would have let her pass a better rank', () => {
    const applicants = [ranked(1), ranked(2), ranked(90, 'PwD/blind', 'athlete')];
    expect(owedIn({ applicants })).toEqual({ A90: ['pwd', 'pwd/blind'] });
  });

  it('finds that she owes her seat to a type when someone behind her would have had the reserve', () => {
    expect(owedIn({ applicants: [ranked(1), ranked(2, 'PwD'), ranked(90, 'PwD')] })).toEqual({ A2: ['pwd'] });
  });

  it('finds that a holder owes nothing in the row that guarantees her', () => {
    const holders = [{ applicant: 'A90', programme: 'P', category: 'OPEN' }];
    expect(owedIn({ applicants: [ranked(1), ranked(2), ranked(90, 'PwD')], holders })).toEqual({});
  });

  it('finds that the better of two owes the one seat that a holder leaves', () => {
    const applicants = [ranked(1, 'PwD'), ranked(2, 'PwD'), ranked(3)];
    const holders = [{ applicant: 'A3', programme: 'P', category: 'OPEN' }];
    expect(owedIn({ applicants, holders })).toEqual({ A1: ['pwd'] });
  });

  it('names in order the types that would have done, and no outer type that would not', () => {
    const seats = [{ ...row, seats: 2, reserves: { women: 1, 'PwD/blind': 1 } }];
    const applicants = [ranked(1), ranked(2), ranked(90, 'women', 'PwD/blind')];
    expect(owedIn({ seats, applicants, counting: 'one-to-one' })).toEqual({ A90: ['pwd/blind', 'women'] });
  });

  it('names no outer type for rank 1, where no rank would have done with that alone', () => {
    const seats = [{ ...row, seats: 1, reserves: { 'PwD/blind': 1 } }];
    expect(owedIn({ seats, applicants: [ranked(1, 'PwD/blind'), ranked(2, 'PwD/blind')] })).toEqual({
      A1: ['pwd/blind'],
    });
  });

  it('looks at each row with a reserve that a rival tried, beside rows with none', () => {
    const seats = [
      { ...row, pool: 'none', seats: 1, reserves: {} },
      ...['east', 'west'].map((pool) => ({ ...row, pool, seats: 1 })),
    ];
    const applicants = [ranked(1), ranked(2), ranked(90, 'PwD'), ranked(91, 'PwD')];
    expect(owedIn({ seats, applicants })).toEqual({ A90: ['pwd'], A91: ['pwd'] });
  });

  it('finds a rival under a category, behind someone of her type who has none', () => {
    const applicants = [ranked(1, 'PwD'), ...[2, 3].map((rank) => ({ ...ranked(rank, 'PwD'), category: 'SC' }))];
    expect(owedIn({ seats: [{ ...row, category: 'SC', seats: 1 }], applicants })).toEqual({ A2: ['pwd'] });
  });

  it('tells, for every subset of her types, whether her row would still choose her', () => {
    const size = { ...DEEP, openSeats: [1, 2, 3, 4], applicants: [9, 14] as const };
    const rounds = [firstRound, laterRound, firstRoundWithLadders, laterRoundWithLadders];
    const seen = new Set<string>();
    fc.assert(
      fc.property(fc.noBias(fc.oneof(...rounds.map((round) => round(size)))), (plain) => {
        const market = createMarket(plain);
        const { allotments } = allocate(market);
        const contracts = contractsIn(allotments, plain);
        const owed = typesOwed(market, allotments);
        const owing = contracts.signed.filter((hers) => !isChosenWith([], hers, contracts, plain));
        expect([...owed.keys()].sort()).toEqual(owing.map(({ applicant }) => applicant).sort());

        for (const hers of contracts.signed.filter(({ horizontal }) => horizontal.length > 0)) {
          const paths = hers.horizontal.map((type) => type.split('/'));
          const types = new Set(paths.flatMap((path) => path.map((_, at) => path.slice(0, at + 1).join('/'))));
          const enough = owed.get(hers.applicant);
          for (const remaining of subsetsOf([...types])) {
            const isKept = enough?.some((type) => typesGivenBy(remaining).has(type)) ?? true;
            expect([remaining, isKept]).toEqual([remaining, isChosenWith(remaining, hers, contracts, plain)]);
          }
          if (!enough) continue;
          seen.add(plain.counting).add(enough.length < types.size ? 'only some types' : 'any type');
          if (plain.holders.length > 0) seen.add('holders');
          if (plain.rulebook?.inherited === 'last') seen.add('twins');
        }
      }),
      { numRuns: 200 },
    );
    expect(seen).toEqual(new Set(['one-to-all', 'one-to-one', 'only some types', 'any type', 'holders', 'twins']));
  });
});
