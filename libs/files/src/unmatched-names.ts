import { type Applicant, counted, NATIONAL_CATEGORIES, quote, type SeatMatrix, tagKey } from '@avantan/market';

const MOST_TAGS = 20;

/** Names that are legal but match nothing in the other file, as a misspelt one would. */
export function unmatchedNames(applicants: readonly Applicant[], seats: SeatMatrix): string[] {
  return [...undisclosedCategories(applicants, seats), ...strayTags(applicants, seats)];
}

function undisclosedCategories(applicants: readonly Applicant[], seats: SeatMatrix): string[] {
  const disclosed = new Set(applicants.map(({ category }) => category && seats.category(category)));
  return seats.categories
    .slice(NATIONAL_CATEGORIES.length)
    .filter((name) => !disclosed.has(name) && seats.rows.some((row) => row.category === name && row.seats > 0))
    .map((name) => `Nobody discloses category ${quote(name)}, so its seats stay vacant.`);
}

/** Most tags that no pool requires are harmless, such as a state with no quota. These are the ones that look wrong. */
function strayTags(applicants: readonly Applicant[], seats: SeatMatrix): string[] {
  const required = [...new Set(seats.pools.flatMap((pool) => pool.requirement.flat().map(({ tag }) => tagKey(tag))))];
  const counts = new Map<string, number>();
  for (const { tags } of applicants) for (const tag of tags) counts.set(tag, (counts.get(tag) ?? 0) + 1);

  const warnings: string[] = [];
  for (const [tag, count] of counts) {
    if (warnings.length === MOST_TAGS) break;
    if (required.includes(tagKey(tag))) continue;
    const isList = tag.split(/[,|]/).some((part) => required.includes(tagKey(part)));
    const hint = isList ? ' Separate tags with ";".' : misspelling(tagKey(tag), required);
    if (hint)
      warnings.push(`Tag ${quote(tag)} (${counted(count, 'applicant')}) is not one that a pool requires.${hint}`);
  }
  return warnings;
}

/** Only spacing and punctuation count, as tags can be a letter apart and both right: `state:UP`, `state:MP`. */
function misspelling(key: string, required: readonly string[]): string {
  const same = required.find((other) => lettersOf(other) === lettersOf(key));
  return same === undefined ? '' : ` Did you mean ${quote(same)}?`;
}

function lettersOf(key: string): string {
  return key
    .normalize('NFKC')
    .replaceAll('&', 'and')
    .replace(/[^\p{L}\p{M}\p{N}]/gu, '');
}
