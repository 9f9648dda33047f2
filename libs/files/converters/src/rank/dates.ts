export const DATE_ORDERS = ['dmy', 'mdy'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

type Parts = readonly [year: number, month: number, day: number];

const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
const TIME = /(?:T|,? )([01]?\d|2[0-3]):([0-5]\d)(?::([0-5]\d))?(?: ?([ap])m)?$/i;
const YEAR_FIRST = /^(\d{4})[-/. ](\d\d?)[-/. ](\d\d?)$/;
const YEAR_LAST = /^(\d\d?)[-/. ](\d\d?)[-/. ](\d{4})$/;
const MONTH_NAMED = /^(?:(\d\d?)[- /]?([a-z]{3,9})|([a-z]{3,9}) (\d\d?)\b),?[- /]?(\d{4})$/i;
/** No digits fit both, as no month is 19 or 20. A spreadsheet drops the first zero of `01022007`, and a data tool adds `.0`. */
const COMPACT_YEAR_FIRST = /^((?:19|20)\d\d)(0\d|1[0-2])(\d\d)(?:\.0)?$/;
const COMPACT_YEAR_LAST = /^(\d\d?)(\d\d)((?:19|20)\d\d)(?:\.0)?$/;

/** Whether it has the signs or the words of a date, and so can be no number. */
export function looksLikeDate(text: string): boolean {
  return /^\d{1,4}(?:[-/.]\d\d?[-/.]| \d\d? (?=\d{4})|[-/. ]?[a-z]{3,9},?[-/. ]?)\d{1,4}(?!\d)|^[a-z]{3,9} \d\d?,? \d{4}/i.test(
    text,
  );
}

/** Whether bare digits can be a date, if only one with two digits for the year. */
export function couldBeDate(text: string): boolean {
  if (!/^\d{5,8}(?:\.0)?$/.test(text)) return false;
  const full = text.replace(/^(\d{3,4})(\d\d)(?:\.0)?$/, (_, start: string, year: string) => `${start}20${year}`);
  return DATE_ORDERS.some((order) => dateIn(full, order) !== undefined);
}

/** The order that reads more of a column's dates. Undefined if nothing shows it, and it matters. */
export function orderOf(texts: readonly string[]): DateOrder | undefined {
  const readings = [...new Set(texts)].map((text) => DATE_ORDERS.map((order) => dateIn(text, order)));
  const [dmy, mdy] = DATE_ORDERS.map((_, at) => readings.filter((dates) => dates[at] !== undefined).length);
  if (dmy! < mdy!) return 'mdy';
  const isOpen = dmy === mdy && readings.some(([one, other]) => one !== other);
  return isOpen ? undefined : 'dmy';
}

/** As a number that sorts by time. Undefined for a day that the calendar lacks, or a year of two digits. */
export function dateIn(text: string, order: DateOrder): number | undefined {
  const [, hours = 0, minutes = 0, seconds = 0, half] = TIME.exec(text) ?? [];
  const [year, month, day] = partsOf(text.replace(TIME, ''), order);
  const date = new Date(Date.UTC(year, month - 1, day));
  if (date.getUTCFullYear() !== year || date.getUTCMonth() !== month - 1 || date.getUTCDate() !== day) return undefined;
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  return date.setUTCHours(hour, Number(minutes), Number(seconds));
}

/**
 * A spreadsheet that expects the month first takes 01/02/2008 for January, and leaves 13/02/2008 as text. Gives a date
 * that may have been changed so, if the column has that pattern throughout.
 */
export function swappedDate(texts: readonly string[]): string | undefined {
  const match = (pattern: RegExp): RegExpExecArray[] =>
    texts.map((text) => pattern.exec(text.replace(TIME, ''))).filter((parts) => parts !== null);
  const [changed, left] = [match(YEAR_FIRST), match(YEAR_LAST)];
  const isSplit =
    left.length > 0 &&
    left.every(([, first, second]) => Number(first) > 12 || Number(second) > 12) &&
    changed.every(([, , , day]) => Number(day) <= 12);
  return isSplit ? changed.find(([, , month, day]) => month !== day)?.[0] : undefined;
}

function partsOf(text: string, order: DateOrder): Parts {
  const [, year, month, day] = YEAR_FIRST.exec(text) ?? COMPACT_YEAR_FIRST.exec(text) ?? [];
  if (year) return [Number(year), Number(month), Number(day)];
  const [, first, second, last] = YEAR_LAST.exec(text) ?? COMPACT_YEAR_LAST.exec(text) ?? [];
  if (last)
    return order === 'dmy'
      ? [Number(last), Number(second), Number(first)]
      : [Number(last), Number(first), Number(second)];
  const named = MONTH_NAMED.exec(text) ?? [];
  const name = (named[2] ?? named[3] ?? '').slice(0, 3).toLowerCase();
  return [Number(named[5]), MONTHS.indexOf(name) + 1, Number(named[1] ?? named[4])];
}
