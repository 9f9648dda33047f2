import { type Mask, maskOf, textMaskOf } from './number-format-mask';

/** What a cell's format changes in the meaning of its number. */
export interface NumberFormat {
  readonly isDate: boolean;
  readonly isPercentage: boolean;
  /** The format `"TN"0000` shows 7 as TN0007, and that is the id which its owner sees. */
  readonly digits?: Mask;
  /** And `"TN"@` does so for the text 0007. */
  readonly text?: Mask;
}

const LONGEST_CODE = 255;
const DAY = 86_400_000;
const LAST_DAY = 2_958_465;

/** `id` is enough for one of Excel's own formats. */
export function numberFormat(id: number, code?: string): NumberFormat {
  if (code === undefined)
    return { isDate: (id >= 14 && id <= 22) || (id >= 45 && id <= 47), isPercentage: id === 9 || id === 10 };
  const signs = code.slice(0, LONGEST_CODE).replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, '');
  return {
    isDate: /[dmyhs]/i.test(signs),
    isPercentage: signs.includes('%'),
    digits: maskOf(code.slice(0, LONGEST_CODE)),
    text: textMaskOf(code.slice(0, LONGEST_CODE)),
  };
}

/** A spreadsheet keeps 15 digits. A longer number has lost some, and is given with an exponent, as no id can be. */
export function numberText(stored: string, mask: Mask = String): string {
  if (/^\d{1,15}$/.test(stored)) return mask(stored);
  const value = Number(Number(stored).toPrecision(15));
  if (!Number.isFinite(value)) return stored;
  if (Math.abs(value) >= 1e15) return value.toExponential().toUpperCase();
  return Number.isInteger(value) && value >= 0 ? mask(String(value)) : String(value);
}

/** As `2008-03-31`, with the time if it has one. Undefined if the number can be no date. */
export function dateText(stored: string, countsFrom1904: boolean): string | undefined {
  const days = Number(stored);
  if (!(days >= 0 && days <= LAST_DAY)) return undefined;
  const epoch = countsFrom1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  return withoutMidnight(new Date(epoch + Math.round((days * DAY) / 1000) * 1000).toISOString());
}

export function withoutMidnight(instant: string): string {
  return instant.replace(/(?:T00:00:00)?(?:\.0+)?Z?$/, '');
}
