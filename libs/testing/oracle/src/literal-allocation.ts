import type { Allocation, Allotment } from '@avantan/market';
import { contractList, type ListedContract, preferredTo } from './contract-list';
import { isToItself } from './links';
import { asAllotments } from './literal-allotments';
import { literalSeatStatus } from './literal-seat-status';
import type { PlainApplicant, PlainMarket } from './plain-market';
import { linksTaken } from './programme-rule';
import { hasTwins, isSameContract, type RowOrTwin } from './rows';

/** What a round with ladders reports, given the contracts that are held at its end. */
export function literalAllocation(market: PlainMarket, held: readonly ListedContract[]): Allocation {
  const links = linksTaken(held, market);
  const allotments = asAllotments(held, ({ applicant }) => {
    const link = links.get(applicant)!;
    if (isToItself(link)) return { dereserved: false };
    return {
      dereserved: true,
      ...(market.rulebook && { fromPool: link.source.pool, fromCategory: link.source.category }),
    };
  });
  return { allotments, seatStatus: literalSeatStatus(market, allotments) };
}

/** The contract behind her allotment. Where there are twins, they take all the inherited seats and no others. */
export function contractWon(
  { id }: PlainApplicant,
  allotments: readonly Allotment[],
  market: PlainMarket,
): (Allotment & RowOrTwin) | undefined {
  const seat = allotments.find(({ applicant }) => applicant === id);
  return seat && { ...seat, isTwin: hasTwins(market) && seat.dereserved };
}

/** A result as contracts: those that were signed, and those that someone would rather have. */
export function contractsIn(
  allotments: readonly Allotment[],
  market: PlainMarket,
): { signed: ListedContract[]; wanted: ListedContract[] } {
  const standings = market.applicants.map((applicant) => ({
    list: contractList(applicant, market),
    won: contractWon(applicant, allotments, market),
  }));
  return {
    signed: standings.flatMap(({ list, won }) => list.filter((contract) => won && isSameContract(contract, won))),
    wanted: standings.flatMap(({ list, won }) => preferredTo(won, list)),
  };
}
