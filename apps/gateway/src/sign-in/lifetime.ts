import { raise } from '@avantan/http';

const MOST_DAYS = 365;
const DAY = 24 * 60 * 60;

/** Of a token that is to last this many days from now. */
export function lifetimeOf(days: number): { seconds: number; expiresAt: Date } {
  if (days < 1 || days > MOST_DAYS)
    raise({ code: 'BAD_USER_INPUT', message: `days must be from 1 to ${MOST_DAYS}, not ${days}.` });
  return { seconds: days * DAY, expiresAt: new Date(Date.now() + days * DAY * 1000) };
}
