import { LONGEST_ID } from './applicant';
import { categoryKey, NATIONAL_CATEGORIES } from './category';
import { MOST_CATEGORIES } from './choice-table';
import { isTypeName } from './horizontal-type';
import { counted, quote, type Report } from './problems';
import { isWellFormed, parseRequirement, parseTypes } from './requirement';
import { seatsNeededBy } from './reserves';
import type { PoolRef, SeatRow } from './seat-row';

export function describePool({ programme, pool }: PoolRef): string {
  return pool === '' ? `programme ${quote(programme)}` : `pool ${quote(pool)} of programme ${quote(programme)}`;
}

/** What the rows so far have said of the matrix, of one programme, or of one pool. */
class Precedent {
  readonly values = new Map<string, string>();
  readonly categories = new Set<string>();
  isOrdered?: boolean;
  private readonly parts = new Map<string, Precedent>();

  within(name: string): Precedent {
    return this.parts.get(name) ?? this.parts.set(name, new Precedent()).get(name)!;
  }
}

export function checkSeats(rows: readonly SeatRow[], report: Report): void {
  const matrix = new Precedent();
  const categories = new Set(NATIONAL_CATEGORIES);
  // Thousands of rows have a few dozen terms between them.
  const termFaults = new Map<string, string[]>();

  rows.forEach((row, index) => {
    const terms = `${row.requires}\0${row.onlyFor}`;
    if (!termFaults.has(terms)) termFaults.set(terms, [...faultsInTerms(row)]);
    for (const fault of faultsOf(row, termFaults.get(terms)!)) report(index, fault);

    const programme = matrix.within(row.programme);
    const pool = programme.within(row.pool);
    const name = (): string => describePool({ ...row, pool: '' });
    for (const column of ['institute', 'title'] as const) {
      const first = programme.values.get(column) || row[column];
      programme.values.set(column, first);
      if (row[column] && row[column] !== first) {
        const fault = `${column} ${quote(row[column])} differs from an earlier row of ${name()}, which has ${quote(first)}`;
        report(index, `${fault}. Make the rows agree.`);
      }
    }
    const isOrdered = row.tryOrder !== undefined;
    if ((programme.isOrdered ??= isOrdered) !== isOrdered)
      report(index, `try_order is blank on only some rows of ${name()}. Give it on all of them, or on none.`);

    const category = categoryKey(row.category);
    if (pool.categories.has(category))
      report(
        index,
        `${describePool(row)} already has a row for ${quote(category)}. Tell the two apart by their pools, or correct the wrong one.`,
      );
    pool.categories.add(category);

    if (!categories.has(category) && categories.add(category).size === MOST_CATEGORIES + 1) {
      report(index, `category ${quote(row.category)} is one more than the ${MOST_CATEGORIES} that a market can have.`);
    }
  });
}

function* faultsOf(row: SeatRow, termFaults: readonly string[]): Generator<string> {
  if (row.programme === '') yield 'programme is blank. Give its id.';
  if (row.programme.length > LONGEST_ID)
    yield `programme ${quote(row.programme)} is over ${LONGEST_ID} characters long. Shorten it.`;
  if (row.category === '') yield 'category is blank. Write OPEN for seats that are open to everyone.';
  yield* termFaults;
  if (row.tryOrder !== undefined && !(Number.isInteger(row.tryOrder) && row.tryOrder >= 0))
    yield 'try_order must be a whole number, 0 or more.';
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

function* faultsInTerms(row: SeatRow): Generator<string> {
  if (!isWellFormed(parseRequirement(row.requires))) {
    yield `requires ${quote(row.requires)} lacks a tag. Write tags with ";" for and, "|" for or, "!" for not.`;
  }
  const onlyFor = parseTypes(row.onlyFor ?? '');
  if (!isWellFormed(onlyFor) || !onlyFor.flat().every(({ tag }) => isTypeName(tag))) {
    yield `only_for ${quote(row.onlyFor!)} lacks a type. Write types with ";" for and, "|" for or, "!" for not.`;
  }
}
