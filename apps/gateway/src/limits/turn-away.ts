import { Busy } from '@avantan/http';
import { Counter } from 'prom-client';

export const turnedAway = new Counter({
  name: 'avantan_requests_turned_away_total',
  help: 'Requests that were not begun, and were told to retry.',
  labelNames: ['reason'],
});

export function turnAway(reason: 'rate' | 'room' | 'backlog' | 'stale', cause: string): Busy {
  turnedAway.inc({ reason });
  return new Busy(reason === 'rate' ? 429 : 503, cause);
}
