import { logger } from '@avantan/service';

let lastFault = { text: '', at: 0 };

/** An outage gives the same error at every try to connect. */
export function logFault(error: unknown): void {
  if (String(error) === lastFault.text && performance.now() - lastFault.at < 30_000) return;
  lastFault = { text: String(error), at: performance.now() };
  logger.warn({ err: error }, 'a job or its queue failed');
}
