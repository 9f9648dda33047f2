import { createMarket, type MarketDescription } from '@avantan/market';
import type { SeatGiven } from '../seating';
import { verify } from '../verify';

// The parts of a case. Whatever does not say otherwise is in the programme P1, under OPEN.

export const row = (category: string, seats: number, more = {}) => ({ programme: 'P1', category, seats, ...more });

export const ranked = (id: string, rank: number, more = {}) => ({ id, rank, choices: ['P1'], ...more });

/** She asks only for the seats of her own category. */
export const under = (category: string) => ({ category, choices: [{ programme: 'P1', category }] });

export const given = (applicant: string, category = 'OPEN', more = {}) => ({
  ...{ applicant, programme: 'P1', pool: '', category },
  ...more,
});

export const ladder = (from: string, ...to: string[]) => ({
  from: { category: from },
  to: to.map((category) => ({ category })),
});

/** The verifier's findings, a line each: `no-waste: A claims P1 OPEN from nobody`. */
export function findingLines(market: MarketDescription, ...result: SeatGiven[]): string[] {
  return verify(createMarket(market), result).map(
    ({ rule, applicant, seat, holder }) =>
      `${rule}: ${applicant ?? 'nobody'} claims ${seat.programme} ${seat.category} from ${holder ?? 'nobody'}`,
  );
}
