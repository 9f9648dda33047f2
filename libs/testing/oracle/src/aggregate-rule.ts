import type { Counting } from '@avantan/market';
import { bestSet } from './best-set';
import { byMerit, type Rival } from './merit';
import { NO_SEATS, type Quotas } from './plain-market';

export interface Offer extends Rival {
  readonly applicant: string;
  readonly category: string;
}

/** How a pool chooses when one applicant can have several contracts before it. */
export type AggregateRule = <T extends Offer>(offers: readonly T[], quotas: Quotas, counting: Counting) => T[];

/** §3.1. */
export function withoutTransfer<T extends Offer>(offers: readonly T[], quotas: Quotas, counting: Counting): T[] {
  const chosen: T[] = [];
  for (const category of new Set(['OPEN', 'SC', 'ST', 'OBC', 'EWS', ...Object.keys(quotas)])) {
    chosen.push(...bestSet(stillWaiting(offers, category, chosen), quotas[category] ?? NO_SEATS, counting));
  }
  return chosen;
}

/** §4.1. */
export function withForwardTransfer<T extends Offer>(offers: readonly T[], quotas: Quotas, counting: Counting): T[] {
  const chosen = withoutTransfer(offers, quotas, counting);
  return [...chosen, ...byMerit(stillWaiting(offers, 'OPEN', chosen)).slice(0, vacantObcSeats(chosen, quotas))];
}

/** The pool moves its vacant OBC seats to `OPEN` and starts again, until none is vacant. */
export function withBackwardTransfer<T extends Offer>(offers: readonly T[], quotas: Quotas, counting: Counting): T[] {
  const chosen = withoutTransfer(offers, quotas, counting);
  const vacant = vacantObcSeats(chosen, quotas);
  if (vacant === 0) return chosen;
  const { OPEN = NO_SEATS, OBC = NO_SEATS } = quotas;
  const moved = { OPEN: { ...OPEN, seats: OPEN.seats + vacant }, OBC: { ...OBC, seats: OBC.seats - vacant } };
  return withBackwardTransfer(offers, { ...quotas, ...moved }, counting);
}

function stillWaiting<T extends Offer>(offers: readonly T[], category: string, chosen: readonly T[]): T[] {
  return offers.filter(
    (offer) => offer.category === category && !chosen.some(({ applicant }) => applicant === offer.applicant),
  );
}

function vacantObcSeats(chosen: readonly Offer[], { OBC = NO_SEATS }: Quotas): number {
  return OBC.seats - chosen.filter(({ category }) => category === 'OBC').length;
}
