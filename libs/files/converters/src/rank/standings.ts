import { compareIds, quote } from '@avantan/market';
import { byOption, type Criterion, type Order } from './criteria';
import { datesIn, holdsDates } from './date-column';
import type { DateOrder } from './dates';
import { type Measure, measureOf } from './measure';
import type { Marksheet } from './read-marksheet';
import { isAbsent, rankReader, scoreIn, thousandsAmong } from './score';

type Values = readonly (number | undefined)[];

/** Sums are rounded to this, so that 0.1 + 0.2 ties with 0.3. */
const DECIMALS = 1e9;

/** Each applicant's standing on a criterion: the lower, the better. `Infinity` if she has nothing to show. */
export function standingsOn(criterion: Criterion, sheet: Marksheet, dates: DateOrder | undefined): Float64Array {
  const { name, terms, order } = criterion;
  const texts = sheet.rows.map((cells) => cells[terms[0]!.column] ?? '');
  const ask = (first: string): Order =>
    order ??
    sheet.header.refuse(
      `say which way ${quote(name)} goes: ${byOption({ ...criterion, order: 'asc' })} puts ${first} first, ` +
        `and ${byOption({ ...criterion, order: 'desc' })} last.`,
    );

  if (terms.length === 1 && terms[0]!.column === sheet.id) return standings(ask('the lowest id'), placesOf(texts));
  if (holdsDates(criterion, texts, sheet))
    return standings(ask('the earliest date, and so the oldest applicant,'), datesIn(criterion, texts, sheet, dates));
  const measures = terms.map(({ column }) => measureOf(sheet.header, column));
  const values = sumsOf(criterion, measures, sheet);
  return standings(order ?? plainOrder(criterion, measures, values, sheet) ?? ask('the lowest'), values);
}

function standings(order: Order, values: Values): Float64Array {
  return Float64Array.from(values, (value) => (value === undefined ? Infinity : order === 'asc' ? value : -value));
}

/** The order of numbers for which the user stated none. Undefined if there is a reason to doubt it. */
function plainOrder(
  criterion: Criterion,
  measures: readonly Measure[],
  values: Values,
  { warn }: Marksheet,
): Order | undefined {
  const areAll = (...some: Measure[]): boolean => measures.every((measure) => some.includes(measure));
  const guess = (order: Order, how: string, other: Order): Order => {
    warn(
      `${quote(criterion.name)} is taken as ${how} first. Write ${byOption({ ...criterion, order })} to confirm that, or :${other} to reverse it.`,
    );
    return order;
  };
  if (areAll('marks')) return 'desc';
  if (areAll('rank')) return guess('asc', 'ranks, with the lowest', 'desc');
  return areAll('marks', 'unknown') && !countFromOne(values)
    ? guess('desc', 'marks, with the highest', 'asc')
    : undefined;
}

/** Whether they are 1, 2, 3 and so on, each once, as ranks are. */
function countFromOne(values: Values): boolean {
  const given = values.filter((value) => value !== undefined);
  const distinct = new Set(given);
  return given.length > 2 && given.every((_, at) => distinct.has(at + 1));
}

function sumsOf(
  { name, terms, form }: Criterion,
  measures: readonly Measure[],
  { header, rows, report, warn }: Marksheet,
): Values {
  const readers = terms.map(({ column }, at) => {
    const texts = rows.map((cells) => cells[column] ?? '');
    const doubt = thousandsAmong(texts);
    if (doubt)
      warn(
        `${header.nameOf(column)} ${quote(doubt)} is read as decimals. If its point marks thousands, write it with none.`,
      );
    return measures[at] === 'rank' && !form ? rankReader(texts) : scoreIn;
  });
  return rows.map((cells, index) => {
    if (terms.every(({ column }) => isAbsent(cells[column] ?? ''))) return undefined;
    let sum = 0;
    terms.forEach(({ column, weight }, at) => {
      const text = cells[column] ?? '';
      const say = (meaning: string): string => header.mapFor(column, meaning, text);
      const score = isAbsent(text)
        ? `gives no score, but the rest of ${quote(name)} does. Fill it in or, if it counts as 0, say so: ${say('0')}.`
        : readers[at]!(text, say);
      if (typeof score === 'number') sum += weight * score;
      else report(index, `${header.nameOf(column)} ${quote(text)} ${score}`);
    });
    return terms.length === 1 ? sum : Math.round(sum * DECIMALS);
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
