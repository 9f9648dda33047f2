import { unguardFormula } from './formula-guard';

/** How exports make a spreadsheet keep leading zeros. */
const KEPT_AS_TEXT = /^="([^"]*)"$/;

const [EQUALS, APOSTROPHE] = [0x3d, 0x27];

/** What a cell says, once the CSV's own quoting is off it. */
export function cellText(cell: string): string {
  if (cell === '' || (isAlphanumeric(cell.charCodeAt(0)) && isAlphanumeric(cell.charCodeAt(cell.length - 1))))
    return cell;
  const text = cell.trim();
  if (text === '') return text;
  const first = text.charCodeAt(0);
  return first === APOSTROPHE
    ? unguardFormula(text)
    : first === EQUALS
      ? text.replace(KEPT_AS_TEXT, '$1').trim()
      : text;
}

function isAlphanumeric(code: number): boolean {
  return (code >= 0x30 && code <= 0x39) || ((code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a);
}

/** As `split`, which leaves compiled code at each call and so takes twice as long. */
export function partsOf(text: string, separator: string): string[] {
  const parts: string[] = [];
  let start = 0;
  for (let end; (end = text.indexOf(separator, start)) >= 0; start = end + 1) parts.push(text.slice(start, end));
  parts.push(text.slice(start));
  return parts;
}

/** What people write for "none". */
export function meansNone(text: string): boolean {
  return /^(?:[-–—−]{0,3}|n\.?\/?a\.?|nil|none|null|not applicable)$/i.test(text);
}

/** What a spreadsheet shows for a formula that failed, or for a column that is too narrow. */
export function isSpreadsheetError(text: string): boolean {
  return /^#(?:N\/A|(?:REF|VALUE|DIV\/0|NUM|NULL|SPILL|CALC|ERROR|UNCALCULATED)!|NAME\?|##+)$/.test(text);
}

/** In the Indian way or the Western, with one kind of sign. Points are left out: 12.000 could be twelve. */
const GROUPED = /^[1-9]\d{0,2}([, \u00a0\u2009\u202f'’])(?:(?:\d{3}\1)+|(?:\d{2}\1)*)\d{3}(?!\d)/;

/** NaN if it is none. Data tools write 12.0 in a column that has blanks. */
export function wholeNumberIn(text: string): number {
  let value = text === '' ? NaN : 0;
  for (let at = 0; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 0x30;
    if (digit < 0 || digit > 9) return speltWholeNumberIn(withoutGroups(text));
    value = value * 10 + digit;
  }
  return value;
}

function speltWholeNumberIn(text: string): number {
  if (/^\d+(?:[.,]00?)?$/.test(text)) return parseInt(text, 10);
  // 1.2E+01 is 12, but 1.2E+03 is anything near 1,200.
  const [, decimals = '', exponent] = /^\d(?:\.(\d+))?E\+?(\d{1,2})$/i.exec(text) ?? [];
  return exponent !== undefined && decimals.length >= Number(exponent) && Number.isInteger(Number(text))
    ? Number(text)
    : NaN;
}

/** Plain digits, with no signs between thousands. */
export function withoutGroups(text: string): string {
  return asciiDigits(text).replace(GROUPED, (digits) => digits.replace(/\D/g, ''));
}

/** Each Indian script has its digits from U+0966 on, 128 apart. Urdu's and the full-width ones start at a multiple of 16. */
function asciiDigits(text: string): string {
  return text.replace(/(?=\p{Nd})[\u0660-\u06f9\u0966-\u0d6f\uff10-\uff19]/gu, (digit) => {
    const code = digit.charCodeAt(0);
    return String((code >= 0x966 && code <= 0xd6f ? code - 6 : code) % 16);
  });
}
