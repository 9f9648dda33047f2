import { createMarket, type MarketDescription } from '@avantan/market';
import { allocate } from '../allocate';

/** The engine's allotments, a line each and with every field: `A: P1/female OPEN dereserved, choice 2`. */
export function allotmentLines(description: MarketDescription): string[] {
  return allocate(createMarket(description)).allotments.map(
    ({ applicant, programme, pool, category, dereserved, preference }) =>
      `${applicant}: ${programme}${pool && `/${pool}`} ${category}${dereserved ? ' dereserved' : ''}, ` +
      (preference === null ? 'not on her list' : `choice ${preference}`),
  );
}
