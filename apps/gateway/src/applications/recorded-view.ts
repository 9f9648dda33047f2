import type { StoredEvent } from '@avantan/event-store';
import type { RecordedEvent } from './history.types';

/** A whole seat matrix, signed statements, and the inner state that an annulment puts back, are too much to show. */
const LEFT_OUT = ['reason', 'rows', 'standing', 'moved', 'statement', 'annulments'];

export function recordedView({ id, recordedAt, type, data }: StoredEvent, note?: string): RecordedEvent {
  const fields = JSON.parse(data) as { reason?: string };
  const details = Object.fromEntries(Object.entries(fields).filter(([name]) => !LEFT_OUT.includes(name)));
  return { id, recordedAt, type, reason: fields.reason ?? note ?? null, details };
}
