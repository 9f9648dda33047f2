import { LONGEST_ID } from './applicant';
import { categoryKey, NATIONAL_CATEGORIES } from './category';
import { MOST_CATEGORIES } from './choice-table';
import { isTypeName } from './horizontal-type';
import { counted, quote, type Report } from './problems';
import { isWellFormed, parseRequirement } from './requirement';
import { seatsNeededBy } from './reserves';
import type { PoolRef, SeatRow } from './seat-row';

export function describePool({ programme, pool }: PoolRef): string {
  return pool === '' ? `programme ${quote(programme)}` : `pool ${quote(pool)} of programme ${quote(programme)}`;
}

export function checkSeats(rows: readonly SeatRow[], report: Report): void {
  const firstValues = new Map<string, { value: string; meaning: string }>();
  const seen = new Set<string>();
  const categories = new Set(NATIONAL_CATEGORIES);

  rows.forEach((row, index) => {
    for (const fault of faultsOf(row)) report(index, fault);

    const expectSame = (owner: string, column: string, value: string, meaning = value): void => {
      const key = JSON.stringify([row.programme, owner, column]);
      const first = firstValues.get(key) ?? { value, meaning };
      firstValues.set(key, first);
      if (first.meaning === meaning) return;
      report(
        index,
        `${column} ${quote(value)} differs from an earlier row of ${owner}, which has ${quote(first.value)}. Make the rows agree.`,
      );
    };
    const programme = describePool({ ...row, pool: '' });
    if (row.institute) expectSame(programme, 'institute', row.institute);
    if (row.title) expectSame(programme, 'title', row.title);
    expectSame(describePool(row), 'merit_list', row.meritList);
    expectSame(
      describePool(row),
      'requires',
      row.requires,
      JSON.stringify(parseRequirement(row.requires)).toLowerCase(),
    );

    const category = categoryKey(row.category);
    const key = JSON.stringify([row.programme, row.pool, category]);
    if (seen.has(key)) report(index, `${describePool(row)} already has a row for ${quote(category)}. Merge the two.`);
    seen.add(key);

    if (!categories.has(category) && categories.add(category).size === MOST_CATEGORIES + 1) {
      report(index, `category ${quote(row.category)} is one more than the ${MOST_CATEGORIES} that a market can have.`);
    }
  });
}

function* faultsOf(row: SeatRow): Generator<string> {
  if (row.programme === '') yield 'programme is blank. Give its id.';
  if (row.programme.length > LONGEST_ID)
    yield `programme ${quote(row.programme)} is over ${LONGEST_ID} characters long. Shorten it.`;
  if (row.category === '') yield 'category is blank. Write OPEN for seats that are open to everyone.';
  if (!isWellFormed(parseRequirement(row.requires))) {
    yield `requires ${quote(row.requires)} lacks a tag. Write tags with ";" for and, "|" for or, "!" for not.`;
  }
  for (const type of Object.keys(row.reserves).filter((type) => !isTypeName(type))) {
    yield `reserve ${quote(type)} is not a type. Write a path such as PwD or PwD/blind.`;
  }
  if (![row.seats, ...Object.values(row.reserves)].every((count) => Number.isInteger(count) && count >= 0)) {
    yield 'seats and reserves must be whole numbers, 0 or more.';
  } else if (seatsNeededBy(row.reserves) > row.seats) {
    const needed = counted(seatsNeededBy(row.reserves), 'seat');
    yield `the reserves need ${needed}, but seats is ${row.seats}. Seats include those under reserves: raise it, or lower a reserve.`;
  }
}
