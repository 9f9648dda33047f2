import type { Allotment, Applicant, SeatStatus } from '@avantan/market';
import { hasType } from './nested-types';
import { isSamePool, type PlainMarket } from './plain-market';

export function literalSeatStatus(market: PlainMarket, allotments: readonly Allotment[]): SeatStatus[] {
  const types = [...new Set(market.seats.flatMap(({ reserves }) => Object.keys(reserves)))];

  return market.seats.map(({ programme, pool, category, seats, reserves, meritList }) => {
    const inPool = allotments.filter((allotment) => isSamePool(allotment, { programme, pool }));
    const inRow = inPool.filter((allotment) => allotment.category === category);
    const filled = inRow.filter(({ dereserved }) => !dereserved).length;
    const lent = category === 'OBC' ? inPool.filter(({ dereserved }) => dereserved).length : 0;

    const seated = market.applicants.filter(({ id }) => inRow.some(({ applicant }) => applicant === id));
    const ranksOf = (group: Applicant[]) => group.map(({ ranks }) => ranks[meritList]!).sort((a, b) => a - b);
    const worstOf = (group: Applicant[]) => ranksOf(group).at(-1) ?? null;
    const hasReserve = (applicant: Applicant) => types.some((type) => reserves[type] && hasType(applicant, type));

    return {
      programme,
      pool,
      category,
      seats,
      filled,
      lent,
      vacant: seats - filled - lent,
      openingRank: ranksOf(seated)[0] ?? null,
      lastRank: worstOf(seated),
      closingRank: worstOf(seated.filter((applicant) => !hasReserve(applicant))),
      reserves: types.map((type) => {
        const ofType = seated.filter((applicant) => hasType(applicant, type));
        return { type, seats: reserves[type] ?? 0, filled: ofType.length, closingRank: worstOf(ofType) };
      }),
    };
  });
}
