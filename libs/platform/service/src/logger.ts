import { destination, pino } from 'pino';

/** JSON lines on standard error. */
export const logger = pino(
  {
    level: process.env.LOG_LEVEL ?? 'info',
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: { level: (level) => ({ level }) },
    base: { service: process.env.AVANTAN_SERVICE, pid: process.pid },
    serializers: { err: loggable },
  },
  destination({ fd: 2, sync: true }),
);

/** The driver attaches the values of a failed statement to its errors, and those can be an applicant's claims. */
export function loggable({ name, code, message }: NodeJS.ErrnoException): {
  type: string;
  code?: string;
  message: string;
} {
  // PostgreSQL's errors of class 22, and JSON's, quote the data itself.
  const quotesData = name === 'SyntaxError' || /^22\w{3}$/.test(code ?? '');
  return { type: name, code, message: quotesData ? message.replace(/["'][^]*["']/, '"…"') : message };
}
