import { destination, pino } from 'pino';

/** JSON lines on standard error. */
export const logger = pino(
  {
    level: process.env.LOG_LEVEL ?? 'info',
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: { level: (level) => ({ level }) },
    base: { service: process.env.AVANTAN_SERVICE, pid: process.pid },
    // The driver attaches the values of a failed statement to its errors, and those can be an applicant's claims.
    serializers: {
      err: (error: NodeJS.ErrnoException) => ({ type: error.name, code: error.code, message: error.message }),
    },
  },
  destination({ fd: 2, sync: true }),
);
