import { categoryKey, NATIONAL_CATEGORIES, OPEN, quote } from '@avantan/market';
import { type Header, isSumLabel, nameKey } from '@avantan/tables';
import { keyOf, shareOf } from '../counts/counts';
import { has, namesOf, term, type Terms, TYPE_KINDS } from '../labels/terms';

export interface SeatColumn {
  readonly index: number;
  readonly terms: Terms;
}

const isStated = ({ terms }: SeatColumn): boolean => has(terms, 'stated');
const isTotal = ({ terms }: SeatColumn): boolean => has(terms, 'total');
const isBare = ({ terms }: SeatColumn): boolean => !has(terms, 'category', 'pool', 'tag', ...TYPE_KINDS);

/** Whether its category is only what was left of its name. */
function isGuessed(column: SeatColumn): boolean {
  return !isStated(column) && namesOf(column.terms, 'category').some((name) => !NATIONAL_CATEGORIES.includes(name));
}

/**
 * "BC Total" and "BC Girls" are about a category only if there is a column of its seats: "Reserved Total" and
 * "Other PwD" are not. And where the map names the one column of seats, other numbers are not categories.
 */
export function withoutStrays(columns: readonly SeatColumn[]): SeatColumn[] {
  const sure = columns.filter((column) => !isGuessed(column) && !has(column.terms, 'empty'));
  const isNamed = sure.some((column) => isBare(column) && isStated(column) && !isTotal(column));
  if (isNamed && !sure.some(({ terms }) => has(terms, 'category'))) return sure;

  const plain = columns.filter(({ terms }) => !has(terms, 'total', ...TYPE_KINDS));
  const categories = new Set(plain.flatMap(({ terms }) => namesOf(terms, 'category').map(categoryKey)));
  return columns.flatMap((column) => {
    const { index, terms } = column;
    if (!isGuessed(column) || namesOf(terms, 'category').every((name) => categories.has(categoryKey(name))))
      return [column];
    return isTotal(column) ? [] : [{ index, terms: terms.filter(({ kind }) => kind !== 'category') }];
  });
}

/** A column such as "Seats" or "Intake" is the total of columns that say more. Where there are none, it is the seats. */
export function withTotal(header: Header, columns: readonly SeatColumn[]): SeatColumn[] {
  const [bare, others] = [columns.filter(isBare), columns.filter((column) => !isBare(column))];
  const surest = (
    some: readonly SeatColumn[],
    word: string,
    ...tests: ((column: SeatColumn) => boolean)[]
  ): SeatColumn[] => {
    const found = [...tests.map((test) => some.filter(test)), [...some]].find(({ length }) => length > 0) ?? [];
    return found.length > 1
      ? header.refuseRivals(
          found.map(({ index }) => index),
          word,
        )
      : found;
  };
  const isIntake = ({ index }: SeatColumn): boolean => /INTAKE|CAPACITY/.test(nameKey(header.cells[index]!));
  const untotalled = bare.filter((column) => !isTotal(column));
  const isAllTyped = others.every(({ terms }) => has(terms, ...TYPE_KINDS) && !has(terms, 'category'));
  const plain = untotalled.some(isStated)
    ? untotalled.filter(isStated)
    : surest(isAllTyped ? untotalled.filter((column) => !isIntake(column)) : [], 'seats');
  const total = surest(
    bare.filter((column) => !plain.includes(column)),
    'total',
    (column) => isTotal(column) && isStated(column),
    ({ index }) => isSumLabel(header.cells[index]!),
    isTotal,
  ).map(({ index, terms }) => {
    const rest = terms.filter(({ kind }) => kind !== 'total');
    return { index, terms: others.length + plain.length > 0 ? [...rest, term('total')] : rest };
  });
  return [...others, ...plain, ...total].sort((one, other) => one.index - other.index);
}

/** Where the header has the categories, each column of seats needs one. */
export function withCategories(header: Header, columns: readonly SeatColumn[], doubts: string[]): SeatColumn[] {
  const named = new Set(columns.flatMap(({ terms }) => namesOf(terms, 'category').map(categoryKey)));
  const isAllOpen = [...named].every((name) => name === OPEN);
  if (named.size === 0) doubts.push(`no column names a category, so all the seats are ${OPEN}.`);
  return columns.map(({ index, terms }) => {
    if (has(terms, 'category') || (has(terms, 'total') && named.size > 0)) return { index, terms };
    if (isAllOpen) return { index, terms: [...terms, term('category', OPEN)] };
    const [name, [type]] = [header.nameOf(index), namesOf(terms, ...TYPE_KINDS)];
    const offer = (kind: string): string => header.mapFor(index, `category:${OPEN}${type ? `; ${kind}:${type}` : ''}`);
    if (!type || has(terms, 'stated'))
      header.refuse(
        `column ${quote(name)} has no category. Give it one, as in ${offer(has(terms, 'reserve') ? 'reserve' : 'type')}.`,
      );
    doubts.push(
      `column ${quote(name)} is taken as a category. If it is a reserve inside one, say so: ${offer('type')} for further seats, or ${offer('reserve')} for seats that are counted there already.`,
    );
    return { index, terms: [term('category', name)] };
  });
}

/** Two columns that our own guesses make one would add up unseen. The map may join what it likes. */
export function refuseTwins(header: Header, columns: readonly SeatColumn[]): void {
  const seen = new Map<string, number>();
  for (const { index, terms } of columns) {
    const share = shareOf(terms);
    if (typeof share === 'string' || share.isStated || share.isTotal) continue;
    const twin = seen.get(keyOf(share));
    if (twin !== undefined) {
      const offers = ['category:NAME', `category:${share.category || OPEN}; type:NAME`, 'ignored'].map((meaning) =>
        header.mapFor(index, meaning),
      );
      header.refuse(
        `columns ${quote(header.nameOf(twin))} and ${quote(header.nameOf(index))} seem to hold the same seats. Say what the second is: ${offers[0]} or ${offers[1]} or, if it only sums others, ${offers[2]}.`,
      );
    }
    seen.set(keyOf(share), index);
  }
}
