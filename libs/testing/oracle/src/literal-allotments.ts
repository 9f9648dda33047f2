import type { Allotment } from '@avantan/market';
import type { ListedContract } from './contract-list';
import { isSamePool, type PlainMarket, poolsOf, quotasOf } from './plain-market';
import { dereservedAmong } from './pool-rule';

export function literalAllotments(market: PlainMarket, held: readonly ListedContract[]): Allotment[] {
  const dereserved = poolsOf(market).flatMap((pool) => {
    const chosen = held.filter((contract) => isSamePool(contract, pool));
    return dereservedAmong(chosen, quotasOf(market, pool), market.counting);
  });
  return asAllotments(held, (contract) => ({ dereserved: dereserved.includes(contract) }));
}

export function asAllotments(
  held: readonly ListedContract[],
  marksOf: (contract: ListedContract) => Pick<Allotment, 'dereserved' | 'fromPool' | 'fromCategory'>,
): Allotment[] {
  return held
    .map((contract) => {
      const { applicant, programme, pool, category, preference } = contract;
      return { applicant, programme, pool, category, ...marksOf(contract), preference };
    })
    .sort((one, other) => (one.applicant < other.applicant ? -1 : 1));
}
