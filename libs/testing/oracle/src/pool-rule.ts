import type { Counting } from '@avantan/market';
import type { Offer } from './aggregate-rule';
import { bestSet } from './best-set';
import { NO_SEATS, type Quotas } from './plain-market';

/** How a pool chooses inside the mechanism, where each applicant has one offer and some offers are guaranteed. */
export function poolChooses<T extends Offer>(
  offers: readonly T[],
  quotas: Quotas,
  counting: Counting,
  isLending: boolean,
): T[] {
  const seatsOf = (category: string) => quotas[category]?.seats ?? 0;
  const under = (category: string) => offers.filter((offer) => offer.category === category);
  const choose = (category: string, capacity: number) =>
    bestSet(under(category), { ...(quotas[category] ?? NO_SEATS), seats: capacity }, counting);

  const borrowed = Math.max(0, under('OPEN').filter(({ guaranteed }) => guaranteed).length - seatsOf('OPEN'));
  const obc = choose('OBC', seatsOf('OBC') - borrowed);
  const vacant = seatsOf('OBC') - obc.length;
  const open = choose('OPEN', seatsOf('OPEN') + (isLending ? vacant : borrowed));
  const others = Object.keys(quotas).filter((category) => category !== 'OPEN' && category !== 'OBC');
  return [...open, ...obc, ...others.flatMap((category) => choose(category, seatsOf(category)))];
}

export function dereservedAmong<T extends Offer>(chosen: readonly T[], quotas: Quotas, counting: Counting): T[] {
  const open = chosen.filter(({ category }) => category === 'OPEN');
  const unguaranteed = open.map((offer) => ({ ...offer, guaranteed: false }));
  const inOwnSeats = bestSet(unguaranteed, quotas['OPEN'] ?? NO_SEATS, counting).map(({ applicant }) => applicant);
  return open.filter(({ applicant }) => !inOwnSeats.includes(applicant));
}
