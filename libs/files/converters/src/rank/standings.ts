import { compareIds, quote } from '@avantan/market';
import type { Criterion } from './criteria';
import { dateIn, type DateOrder, looksLikeDate, ordersOf } from './dates';
import type { Marksheet } from './read-marksheet';
import { isAbsent, scoreIn } from './score';

/** Sums are rounded to this, so that 0.1 + 0.2 ties with 0.3. */
const DECIMALS = 1e9;

/** Each applicant's standing on a criterion: the lower, the better. `Infinity` if she has nothing to show. */
export function standingsOn(criterion: Criterion, sheet: Marksheet, dates: DateOrder | undefined): Float64Array {
  const values = valuesOn(criterion, sheet, dates);
  return Float64Array.from(values, (value) =>
    value === undefined ? Infinity : criterion.order === 'asc' ? value : -value,
  );
}

function valuesOn(
  { name, terms, order }: Criterion,
  sheet: Marksheet,
  dates: DateOrder | undefined,
): (number | undefined)[] {
  const { header, id, rows, report } = sheet;
  const column = terms[0]!.column;
  const texts = rows.map((cells) => cells[column] ?? '');
  const expectOrder = (first: string): void => {
    if (!order)
      header.refuse(
        `say which way ${quote(name)} goes: ${quote(`${name}:asc`)} puts ${first} first, and ":desc" last.`,
      );
  };
  if (terms.length === 1 && column === id) {
    expectOrder('the lowest id');
    return placesOf(texts);
  }
  if (terms.length === 1 && looksLikeDate(texts.find((text) => !isAbsent(text)) ?? '')) {
    expectOrder('the earliest date, and so the oldest applicant,');
    return datesIn(texts, column, sheet, dates);
  }

  return rows.map((cells, index) => {
    const absent = terms.filter((term) => isAbsent(cells[term.column] ?? ''));
    if (absent.length === terms.length) return undefined;
    let sum = 0;
    for (const term of terms) {
      const text = cells[term.column] ?? '';
      const score = absent.includes(term)
        ? `gives no score, but the rest of ${quote(name)} does. Write 0, or clear them all.`
        : scoreIn(text);
      if (typeof score === 'number') sum += term.weight * score;
      else report(index, `${header.nameOf(term.column)} ${quote(text)} ${score}`);
    }
    return terms.length === 1 ? sum : Math.round(sum * DECIMALS);
  });
}

function datesIn(
  texts: readonly string[],
  column: number,
  { header, report }: Marksheet,
  stated: DateOrder | undefined,
): (number | undefined)[] {
  const name = header.nameOf(column);
  const [order, other] = stated ? [stated] : ordersOf(texts);
  if (other)
    header.refuse(
      `the dates in ${quote(name)} could have the day or the month first. Give --dates dmy or --dates mdy.`,
    );
  return texts.map((text, index) => {
    if (isAbsent(text)) return undefined;
    const date = dateIn(text, order!);
    if (date === undefined)
      report(index, `${name} ${quote(text)} is not a date. Write it as 2008-03-31, with all four digits of the year.`);
    return date;
  });
}

/** Ids go in the order of the alphabet, but for runs of digits, which go by their value: A9 is before A10. */
function placesOf(ids: readonly string[]): number[] {
  const keys = ids.map((id) => id.replace(/\d+/g, (digits) => digits.padStart(20, '0')));
  const places: number[] = new Array<number>(ids.length).fill(0);
  [...ids.keys()]
    .sort((one, other) => compareIds(keys[one]!, keys[other]!) || compareIds(ids[one]!, ids[other]!))
    .forEach((index, place) => (places[index] = place));
  return places;
}
