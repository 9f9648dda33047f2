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

/** What the rows so far have said of the matrix, of one programme, or of one pool. */
class Precedent {
  readonly values = new Map<string, string>();
  readonly categories = new Set<string>();
  private readonly parts = new Map<string, Precedent>();

  within(name: string): Precedent {
    return this.parts.get(name) ?? this.parts.set(name, new Precedent()).get(name)!;
  }
}

export function checkSeats(rows: readonly SeatRow[], report: Report): void {
  const matrix = new Precedent();
  const categories = new Set(NATIONAL_CATEGORIES);

  rows.forEach((row, index) => {
    for (const fault of faultsOf(row)) report(index, fault);

    const programme = matrix.within(row.programme);
    const pool = programme.within(row.pool);
    const expectSame = (owner: Precedent, column: string, value: string, meaningOf = (text: string) => text): void => {
      const first = owner.values.get(column) ?? value;
      owner.values.set(column, first);
      if (first === value || meaningOf(first) === meaningOf(value)) return;
      const name = describePool(owner === pool ? row : { ...row, pool: '' });
      report(
        index,
        `${column} ${quote(value)} differs from an earlier row of ${name}, which has ${quote(first)}. Make the rows agree.`,
      );
    };
    if (row.institute) expectSame(programme, 'institute', row.institute);
    if (row.title) expectSame(programme, 'title', row.title);
    expectSame(pool, 'merit_list', row.meritList);
    expectSame(pool, 'requires', row.requires, (text) => JSON.stringify(parseRequirement(text)).toLowerCase());

    const category = categoryKey(row.category);
    if (pool.categories.has(category))
      report(index, `${describePool(row)} already has a row for ${quote(category)}. Merge the two.`);
    pool.categories.add(category);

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
