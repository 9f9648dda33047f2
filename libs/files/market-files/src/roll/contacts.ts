// Each gives the form that is kept, or undefined for a text that is no such thing.

const LONGEST_NAME = 200;
const LONGEST_EMAIL = 254;
const EMAIL = /^[\w.!#$%&'*+/=?^`{|}~-]+@(?:[a-z\d](?:[a-z\d-]*[a-z\d])?\.)+[a-z][a-z\d-]*[a-z\d]$/i;
const UNSEEN = /[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/g;

export function nameIn(text: string): string | undefined {
  const name = text
    .toWellFormed()
    .replace(UNSEEN, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .normalize();
  return name !== '' && name.length <= LONGEST_NAME ? name : undefined;
}

export function emailIn(text: string): string | undefined {
  const email = text
    .replace(UNSEEN, '')
    .trim()
    .replace(/^mailto:/i, '');
  return email.length <= LONGEST_EMAIL && EMAIL.test(email)
    ? email.replace(/@.*/, (host) => host.toLowerCase())
    : undefined;
}

/** With its country's code. One without is taken to be India's. */
export function mobileIn(text: string): string | undefined {
  const number = text
    .replace(UNSEEN, '')
    .replace(/[०-९]/g, (digit) => String(digit.charCodeAt(0) - 0x966))
    .replace(/\.0+$|[\s()-]/g, '')
    .replace(/^00/, '+');
  const indian = /^(?:\+?91)?0?([6-9]\d{9})$/.exec(number)?.[1];
  if (indian && (!number.startsWith('+') || number.startsWith('+91'))) return `+91${indian}`;
  return /^\+(?!91)[1-9]\d{7,14}$/.test(number) ? number : undefined;
}

export function languageIn(text: string): 'en' | 'hi' | undefined {
  if (/^(?:en|eng|english|अंग्रेज़?ी)$/i.test(text.normalize())) return 'en';
  return /^(?:hi|hin|hindi|हिन्दी|हिंदी)$/i.test(text) ? 'hi' : undefined;
}
