import { type Applicant, rankColumn } from './applicant';
import { NATIONAL_CATEGORIES } from './category';
import { typesGivenBy } from './horizontal-type';
import type { LadderRules } from './ladders/inheritance';
import { counted, didYouMean, quote } from './problems';
import { toRankTable } from './rank-table';
import { tagKey } from './requirement';
import type { SeatMatrix } from './seat-matrix';
import { unmetClaims } from './unmet-claims';

const MOST_NAMES = 20;

/** What is allowed, but is more often a slip than meant. */
export function rollWarnings(
  applicants: readonly Applicant[],
  { seats, rulebook }: Pick<LadderRules, 'seats' | 'rulebook'>,
): string[] {
  const claimants = new Map<string, number>();
  for (const { horizontal } of applicants) {
    if (horizontal.length === 0) continue;
    for (const type of typesWithoutColumn(horizontal, seats)) claimants.set(type, (claimants.get(type) ?? 0) + 1);
  }
  const idle = [...claimants].slice(0, MOST_NAMES).map(([type, count]) => {
    const hint = didYouMean(type, [...seats.index.namedTypes.values()]);
    return `Type ${quote(type)} (${counted(count, 'applicant')}) falls under no reserve, so it has no effect.${hint}`;
  });
  return [
    ...emptyLists(applicants, seats),
    ...unmetClaims(applicants, seats),
    ...idle,
    ...undisclosedCategories(applicants, seats, rulebook?.ladders !== undefined),
    ...strayTags(applicants, seats),
  ];
}

/** As the seat matrix spells them. */
export function requiredTags(seats: SeatMatrix | undefined): string[] {
  return seats?.index.gates.all.flatMap(({ requires }) => requires.flat().map(({ tag }) => tag)) ?? [];
}

export function typesWithoutColumn(claims: readonly string[], seats: SeatMatrix): string[] {
  return claims.filter((claim) => ![...typesGivenBy([claim])].some((type) => seats.index.namedTypes.has(type)));
}

function emptyLists(applicants: readonly Applicant[], seats: SeatMatrix): string[] {
  const { entriesOn } = toRankTable(applicants, seats);
  const empty = seats.meritLists.filter((_, list) => applicants.length > 0 && entriesOn[list]!.length === 0);
  const named = empty
    .slice(0, MOST_NAMES)
    .map((list) => `Nobody has a ${quote(rankColumn(list))}, so the pools on that merit list stay empty.`);
  const others = empty.length - named.length;
  return others > 0 ? [...named, `Nobody is on ${counted(others, 'more merit list')}.`] : named;
}

function undisclosedCategories(applicants: readonly Applicant[], seats: SeatMatrix, hasLadders: boolean): string[] {
  if (seats.categories.length === NATIONAL_CATEGORIES.length) return [];
  const disclosed = new Set(applicants.map(({ category }) => category && seats.category(category)));
  return seats.categories
    .slice(NATIONAL_CATEGORIES.length)
    .filter((name) => !disclosed.has(name) && seats.rows.some((row) => row.category === name && row.seats > 0))
    .map(
      (name) =>
        `Nobody discloses category ${quote(name)}, so its seats stay vacant${hasLadders ? ' unless a ladder passes them on' : ''}.`,
    );
}

/** Most tags that no pool requires are harmless, such as a state with no quota. These are the ones that look wrong. */
function strayTags(applicants: readonly Applicant[], seats: SeatMatrix): string[] {
  const required = [...new Set(requiredTags(seats).map(tagKey))];
  const counts = new Map<string, number>();
  for (const { tags } of applicants) for (const tag of tags) counts.set(tag, (counts.get(tag) ?? 0) + 1);

  const warnings: string[] = [];
  for (const [tag, count] of counts) {
    if (warnings.length === MOST_NAMES) break;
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
