import type { ProgrammeSeatsFragment } from '../api/generated';
import { requirementInWords } from '../language/requirement-in-words';
import { w } from './public.words';

type Pools = ProgrammeSeatsFragment['pools'];

/** Who can have a programme's seats, a line for each set of terms. A category is named only where its pool's rows differ. */
export function rowTerms(pools: Pools): string[] {
  return [...pools.flatMap(termsIn), ...orderOfTries(pools)];
}

function termsIn({ name, categories: rows }: Pools[number]): string[] {
  const byTerms = new Map<string, string[]>();
  for (const { category, requires, onlyFor, meritList } of rows) {
    const terms = [
      onlyFor && w.onlyFor(requirementInWords(onlyFor)),
      requires && w.requires(requirementInWords(requires)),
      meritList && w.meritList(meritList),
    ]
      .filter(Boolean)
      .join('; ');
    byTerms.set(terms, [...(byTerms.get(terms) ?? []), category]);
  }
  return [...byTerms]
    .filter(([terms]) => terms)
    .map(
      ([terms, categories]) =>
        `${byTerms.size > 1 ? rowName(categories.join(', '), name) : name || w.allSeats}: ${terms}`,
    );
}

function orderOfTries(pools: Pools): string[] {
  const rows = pools
    .flatMap(({ name, categories }) => categories.map((row) => ({ ...row, name })))
    .filter(({ tryOrder }) => tryOrder !== null)
    // Among equals OPEN comes first, and then the pools go in their own order.
    .sort((one, other) => one.tryOrder! - other.tryOrder! || +(other.category === 'OPEN') - +(one.category === 'OPEN'));
  return rows.length > 1 ? [w.triedInOrder(rows.map(({ category, name }) => rowName(category, name)).join(', '))] : [];
}

function rowName(category: string, pool: string): string {
  return pool ? `${category} (${pool})` : category;
}
