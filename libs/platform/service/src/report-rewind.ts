import { Counter } from 'prom-client';
import { logger } from './logger';

const MOST_NAMED = 1000;

const rewinds = new Counter({
  name: 'avantan_history_rewinds_total',
  help: 'Times that this process found the database without events that it once had.',
});

/** `witness` is what still knew of the lost events. They are named by their ids alone, never by their content. */
export function reportRewind(witness: string, lost: readonly object[]): void {
  rewinds.inc();
  logger.error(
    { witness, count: lost.length, lost: lost.slice(0, MOST_NAMED) },
    'the history was rewound: the database lacks events that it once had, so acknowledged commands are lost and must be given again',
  );
}
