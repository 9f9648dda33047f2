import type { Counting } from '@avantan/market';
import fc from 'fast-check';
import type { Offer } from './aggregate-rule';
import { claims, type Conventions, conventions, evenly, listOf, quota, ranked } from './arbitrary-category';
import type { Quota, Quotas } from './plain-market';

/** `MBC` stands for a state's own category. OBC comes up most, because it is the one that lends. */
export const disclosedCategory = evenly(null, null, null, 'OBC', 'OBC', 'OBC', 'SC', 'MBC', 'EWS');

/** Any category can lack a row, `OPEN` too. */
export function quotas(rules: Conventions, openSeats: number[]): fc.Arbitrary<Quotas> {
  const row = (seats: number[], oneMissingIn: number) =>
    fc.noBias(fc.option(quota(rules, seats, [0, 1, 1, 2]), { freq: oneMissingIn }));
  return fc
    .record({ MBC: row([1], 2), OBC: row([0, 1, 1, 2, 2], 6), OPEN: row(openSeats, 10), SC: row([1, 2], 2) })
    .map((rows) => Object.fromEntries(Object.entries(rows).filter((row): row is [string, Quota] => row[1] !== null)));
}

export interface PoolCase {
  readonly quotas: Quotas;
  readonly counting: Counting;
  readonly offers: readonly Offer[];
}

export const poolCase: fc.Arbitrary<PoolCase> = conventions().chain((rules) => {
  const applicant = fc.record({
    own: disclosedCategory,
    horizontal: claims(rules),
    under: evenly('both', 'both', 'open', 'own'),
  });
  const offers = ranked(listOf(applicant, 3, 9)).map((applicants) =>
    applicants.flatMap(({ own, under, rank, horizontal }) => {
      const categories = own === null || under === 'open' ? ['OPEN'] : under === 'own' ? [own] : [own, 'OPEN'];
      return categories.map((category) => ({ applicant: `A${rank}`, category, rank, horizontal }));
    }),
  );
  return fc.record({ quotas: quotas(rules, [0, 1, 2, 3]), counting: fc.constant(rules.counting), offers });
});
