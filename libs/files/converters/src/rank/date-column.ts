import { quote } from '@avantan/market';
import { byOption, type Criterion } from './criteria';
import { couldBeDate, dateIn, type DateOrder, looksLikeDate, orderOf, swappedDate } from './dates';
import { measureOf } from './measure';
import type { Marksheet } from './read-marksheet';
import { isAbsent } from './score';

/** Whether a criterion's `texts` are dates. Refuses digits that could be either dates or numbers. */
export function holdsDates(criterion: Criterion, texts: readonly string[], { header }: Marksheet): boolean {
  if (criterion.terms.length > 1) return false;
  if (criterion.form) return criterion.form === 'date';
  const filled = texts.filter((text) => !isAbsent(text));
  const mostly = (test: (text: string) => boolean): boolean => filled.filter(test).length > filled.length / 2;
  if (mostly(looksLikeDate)) return true;

  const measure = measureOf(header, criterion.terms[0]!.column);
  if (measure === 'date') return !sortAsNumbers(filled);
  if (measure === 'marks' || measure === 'rank') return false;
  // One in eight short numbers is some date, so there it takes all of them.
  if (!mostly((text) => text.length > 6 && couldBeDate(text)) && !(filled.length > 0 && filled.every(couldBeDate)))
    return false;
  const as = (form: Criterion['form'], usual: Criterion['order']): string =>
    byOption({ name: criterion.name, form, order: criterion.order ?? usual });
  return header.refuse(
    `${quote(criterion.name)} could hold dates or numbers, such as ${quote(filled.find(couldBeDate)!)}. ` +
      `Write ${as('date', 'asc')} or ${as('number', 'desc')}, where :asc puts the earliest or the lowest first.`,
  );
}

export function datesIn(
  criterion: Criterion,
  texts: readonly string[],
  { header, report, warn }: Marksheet,
  stated: DateOrder | undefined,
): (number | undefined)[] {
  const name = header.nameOf(criterion.terms[0]!.column);
  const order =
    stated ??
    orderOf(texts) ??
    header.refuse(
      `the dates in ${quote(name)} could have the day or the month first. Give --dates dmy or --dates mdy.`,
    );
  const dates = texts.map((text) => dateIn(text, order));
  const isCompact = (text: string): boolean => /^\d+(?:\.\d+)?$/.test(text);

  const compact =
    stated || criterion.form ? -1 : texts.findIndex((text, at) => isCompact(text) && dates[at] !== undefined);
  if (compact >= 0) warn(`${quote(name)} is read as dates: ${quote(texts[compact]!)} is ${inWords(dates[compact]!)}.`);
  const swapped = swappedDate(texts);
  if (swapped)
    warn(
      `a spreadsheet may have swapped the day and the month of some dates in ${quote(name)}, such as ${quote(swapped)}. Check them against their source.`,
    );

  // Digits that spell dates do not sort as dates, so to call those numbers is no way out.
  const mayBeNumbers = texts.every((text) => isAbsent(text) || isCompact(text)) && !texts.some(couldBeDate);
  const other = mayBeNumbers ? ` If these are numbers, write ${byOption({ ...criterion, form: 'number' })}.` : '';
  texts.forEach((text, index) => {
    if (dates[index] !== undefined || isAbsent(text)) return;
    report(
      index,
      `${name} ${quote(text)} is not a date. Write it as 2008-03-31, with all four digits of the year.${other}`,
    );
  });
  return dates;
}

/** Years alone do, and so do the counts of days that a spreadsheet keeps for dates, such as 39538. */
function sortAsNumbers(texts: readonly string[]): boolean {
  const areDayCounts = texts.every((text) => /^\d{5}(?:\.\d+)?$/.test(text)) && !texts.every(couldBeDate);
  return areDayCounts || texts.every((text) => /^(?:\d\d?(?:\.\d\d?)?|(?:19|20)\d\d(?:\.0)?)$/.test(text));
}

function inWords(date: number): string {
  return new Date(date).toLocaleDateString('en-GB', { dateStyle: 'long', timeZone: 'UTC' });
}
