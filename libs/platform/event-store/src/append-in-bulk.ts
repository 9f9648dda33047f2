import type { ApplicationChange } from '@avantan/counselling';
import { batches, copyInto, type Database } from '@avantan/database';
import { metadataText, type Occasion, rowOf } from './append';
import { storeNotes } from './notes';
import type { EventMark } from './rewinds';
import type { Metadata } from './stored-event';

const EVENTS_IN_A_STATEMENT = 8000;

export interface BulkOptions {
  /** It goes with each of the events. */
  readonly note?: string;
  /** Called between statements, with the number of events that are written. It can throw. */
  readonly onPause?: (written: number) => Promise<void>;
}

/** As `append`, for any number of events with the same metadata. Returns the last. */
export async function appendInBulk(
  trx: Database,
  { counselling, asOf, at }: Occasion,
  changes: readonly ApplicationChange[],
  metadata: Metadata,
  { note, onPause }: BulkOptions,
): Promise<EventMark | undefined> {
  const text = metadataText(metadata);
  let last: EventMark | undefined;
  function* rowsOf(some: readonly ApplicationChange[]): Generator<ReturnType<typeof rowOf>> {
    for (const { applicant: stream, version, event } of some) {
      const row = rowOf({ stream, version, event });
      last = { counselling, stream, version, id: row.id };
      yield row;
    }
  }
  let written = 0;
  for (const some of batches(changes, EVENTS_IN_A_STATEMENT)) {
    await copyInto(trx, 'events', rowsOf(some), {
      counselling: () => counselling,
      stream: ({ stream }) => stream,
      version: ({ version }) => version,
      as_of: () => asOf,
      id: ({ id }) => id,
      type: ({ type }) => type,
      schema_version: ({ schemaVersion }) => schemaVersion,
      data: ({ data }) => data,
      metadata: () => text,
      checksum: ({ checksum }) => checksum,
      recorded_at: () => at,
    });
    await onPause?.((written += some.length));
  }
  // These go last because each relay, twice a second, has to look past every one that is not yet committed.
  for (const some of batches(changes, 4 * EVENTS_IN_A_STATEMENT)) {
    await copyInto(trx, 'outbox', some, {
      counselling: () => counselling,
      stream: ({ applicant }) => applicant,
      version: ({ version }) => version,
    });
    await onPause?.(written);
  }
  if (note !== undefined)
    await storeNotes(
      trx,
      counselling,
      changes.map(({ applicant, version }) => ({ stream: applicant, version, note })),
    );
  return last;
}
