import { language } from './language';

const NUMBERS = new Intl.NumberFormat('en-IN');

/** With India's grouping, and in the same digits as her rank card in both languages. */
export function number(value: number): string {
  return NUMBERS.format(value);
}

export function counted(count: number, noun: string): string {
  return `${number(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** In the reader's time zone, which it names. */
export function dateTime(instant: string, { toTheSecond = false } = {}): string {
  return new Date(instant).toLocaleString(`${language()}-IN`, {
    day: 'numeric',
    month: 'short',
    year: 'numeric',
    hour: 'numeric',
    minute: '2-digit',
    second: toTheSecond ? '2-digit' : undefined,
    timeZoneName: 'short',
  });
}

export function timeZoneName(): string {
  const parts = new Intl.DateTimeFormat(`${language()}-IN`, { timeZoneName: 'long' }).formatToParts();
  return parts.find(({ type }) => type === 'timeZoneName')!.value;
}
