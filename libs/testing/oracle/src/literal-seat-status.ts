import type { Allotment, Applicant, Seat, SeatStatus } from '@avantan/market';
import { hasType } from './nested-types';
import type { PlainMarket } from './plain-market';
import { isSameRow } from './rows';

export function literalSeatStatus(market: PlainMarket, allotments: readonly Allotment[]): SeatStatus[] {
  const types = [...new Set(market.seats.flatMap(({ reserves }) => Object.keys(reserves)))];

  return market.seats.map((row) => {
    const { programme, pool, category, seats, reserves, meritList, onlyFor } = row;
    const inRow = allotments.filter((allotment) => isSameRow(allotment, row));
    const filled = inRow.filter(({ dereserved }) => !dereserved).length;
    const lent = allotments.filter((allotment) => allotment.dereserved && isSameRow(sourceOf(allotment), row)).length;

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
      ...(market.rulebook && { inherited: inRow.length - filled }),
      ...(onlyFor && { onlyFor }),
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

/** With no rulebook an allotment names no source, because only the OBC row of its own pool can be one. */
function sourceOf({ programme, pool, fromPool = pool, fromCategory = 'OBC' }: Allotment): Seat {
  return { programme, pool: fromPool, category: fromCategory };
}
