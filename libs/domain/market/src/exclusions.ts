import type { Market } from './market';
import { type Exclusion, exclusionBy, meritListOf } from './rulebook/who';

/** By index on the roll, why a bundle's own rules have her sit the round out. */
export function exclusionsIn({ roundRules, seats, applicants, holders }: Market): (Exclusion | undefined)[] {
  const { who = {} } = roundRules ?? {};
  const list = meritListOf(who);
  // A bundle has ranks only on the lists that its rows use.
  const known =
    list === undefined || seats.meritLists.includes(list) ? who : { ...who, ranks: undefined, merit_list: undefined };
  const held = new Set(holders.map(({ applicant }) => applicant));
  return applicants.map((applicant) => exclusionBy(known, applicant, held.has(applicant.id)));
}
