export const DATE_ORDERS = ['dmy', 'mdy', 'ymd'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
const TIME = /[T ](\d\d?):(\d\d)(?::(\d\d))?$/;
const YEAR_FIRST = /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)$/;
const YEAR_LAST = /^(\d\d?)[-/.](\d\d?)[-/.](\d{4})$/;
const MONTH_NAMED = /^(?:(\d\d?)[- /]([a-z]{3,9})|([a-z]{3,9}) (\d\d?)),?[- /](\d{4})$/i;

export function looksLikeDate(text: string): boolean {
  return (
    /^\d{1,4}[-/. ](?:\d\d?|[a-z]{3,9}),?[-/. ]\d{1,4}\b|^[a-z]{3,9} \d\d?,? \d{4}/i.test(text) &&
    !/^[\d ]+$/.test(text)
  );
}

/** The orders in which a column's dates can all be read. Both, if no day in it is past the 12th. */
export function ordersOf(texts: readonly string[]): DateOrder[] {
  const dates = texts.flatMap((text) => {
    const [, first, second] = YEAR_LAST.exec(text.replace(TIME, '')) ?? [];
    return first === undefined || Number(first) === Number(second) ? [] : [[Number(first), Number(second)] as const];
  });
  if (dates.length === 0 || dates.some(([first]) => first > 12)) return ['dmy'];
  return dates.some(([, second]) => second > 12) ? ['mdy'] : ['dmy', 'mdy'];
}

/** As a number that sorts by time. Undefined for a day that the calendar lacks, or a year of two digits. */
export function dateIn(text: string, order: DateOrder): number | undefined {
  const [, hours = 0, minutes = 0, seconds = 0] = TIME.exec(text) ?? [];
  const [year, month, day] = partsOf(text.replace(TIME, ''), order);
  const date = new Date(Date.UTC(year, month - 1, day));
  if (date.getUTCMonth() !== month - 1 || date.getUTCDate() !== day) return undefined;
  return date.setUTCHours(Number(hours), Number(minutes), Number(seconds));
}

function partsOf(text: string, order: DateOrder): [year: number, month: number, day: number] {
  const [, year, month, day] = YEAR_FIRST.exec(text) ?? [];
  if (year) return [Number(year), Number(month), Number(day)];
  const [, first, second, last] = YEAR_LAST.exec(text) ?? [];
  if (last)
    return order === 'dmy'
      ? [Number(last), Number(second), Number(first)]
      : [Number(last), Number(first), Number(second)];
  const named = MONTH_NAMED.exec(text) ?? [];
  const name = (named[2] ?? named[3] ?? '').slice(0, 3).toLowerCase();
  return [Number(named[5]), MONTHS.indexOf(name) + 1, Number(named[1] ?? named[4])];
}
