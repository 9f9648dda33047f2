import type { Applicant } from './applicant';
import { isSameCategory, OPEN } from './category';
import { typeKey, typesGivenBy } from './horizontal-type';
import { counted, quote } from './problems';
import { parseRequirement, parseTypes, type Requirement, tagKey } from './requirement';
import type { SeatMatrix } from './seat-matrix';

const MOST_NAMED = 5;
const NO_CATEGORIES =
  'Nobody is of a reserved category, which some seats are for. If a column of the roll says who is, name it: --map "COLUMN is category".';

/** Seats that wait for a category, a type or a tag that nobody has. Most often, the roll says who has it in a column that was not read. */
export function unmetClaims(applicants: readonly Applicant[], seats: SeatMatrix): string[] {
  if (applicants.length === 0) return [];
  const [claimed, tagged] = [new Set<string>(), new Set<string>()];
  for (const { horizontal, tags } of applicants) {
    for (const type of horizontal) claimed.add(type);
    for (const tag of tags) tagged.add(tag);
  }
  const [types, tags] = [typesGivenBy([...claimed]), new Set([...tagged].map(tagKey))];
  const rows = seats.rows.filter((row) => row.seats > 0);
  const distinct = (texts: string[]): string[] => [...new Set(texts)];

  const reserved = distinct(
    rows.flatMap(({ reserves }) => Object.keys(reserves).filter((type) => reserves[type]! > 0)),
  );
  const onlyFor = distinct(rows.map(({ onlyFor = '' }) => onlyFor)).map(parseTypes);
  const requires = distinct(rows.map((row) => row.requires)).map(parseRequirement);
  const lacksCategories =
    rows.some(({ category }) => category !== OPEN) &&
    applicants.every(({ category }) => isSameCategory(category, OPEN));
  return [
    ...(lacksCategories ? [NO_CATEGORIES] : []),
    ...warning('type', [...reserved.filter((type) => !types.has(typeKey(type))), ...lacking(onlyFor, types)]),
    ...warning('tag', lacking(requires, tags)),
  ];
}

/** The names of each clause that nobody can meet. */
function lacking(requirements: readonly Requirement[], had: ReadonlySet<string>): string[] {
  const clauses = requirements
    .flat()
    .filter((clause) => clause.every(({ tag, wanted }) => wanted && !had.has(tagKey(tag))));
  return clauses.flat().map(({ tag }) => tag);
}

function warning(kind: 'type' | 'tag', all: readonly string[]): string[] {
  const names = [...new Map(all.map((name) => [tagKey(name), name])).values()];
  if (names.length === 0) return [];
  const more = names.length > MOST_NAMED ? ` or ${counted(names.length - MOST_NAMED, 'other')}` : '';
  const example = /^[\p{L}\p{M}\p{N} :/&.-]{1,80}$/u.test(names[0]!) ? names[0]! : 'NAME';
  return [
    `Nobody has ${kind} ${names.slice(0, MOST_NAMED).map(quote).join(' or ')}${more}, which some seats are for. ` +
      `If a column of the roll says who has it, name it: --map "COLUMN is ${kind}:${example}".`,
  ];
}
