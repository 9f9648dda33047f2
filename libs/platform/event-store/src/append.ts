import { randomUUID } from 'node:crypto';
import type { ApplicationEvent, CounsellingEvent, Instant } from '@avantan/counselling';
import type { Database } from '@avantan/database';
import { sql } from 'kysely';
import { storeNotes } from './notes';
import { schemaVersionOf } from './schema-version';
import { checksumOf, type Metadata, type StoredEvent } from './stored-event';

const FORMAT = 6;

export interface NewEvent {
  /** Given where it must be known beforehand, to be signed. */
  readonly id?: string;
  readonly stream: string;
  /** One more than the version that the decision saw. If another writer took it, the append fails. */
  readonly version: number;
  readonly event: ApplicationEvent | CounsellingEvent;
  readonly metadata: Metadata;
  readonly note?: string;
}

export interface Occasion {
  readonly counselling: string;
  readonly asOf: number;
  readonly at: Instant;
}

/** Writes events and their outbox rows in one statement. Returns the events' ids. */
export async function append(trx: Database, occasion: Occasion, events: readonly NewEvent[]): Promise<string[]> {
  const { counselling, asOf, at } = occasion;
  const rows = events.map(rowOf);

  // The texts travel as one JSON array, which keeps each byte for byte and needs no second escaping.
  await sql`
    with batch as (
      select * from rows from (
        unnest(${rows.map(({ stream }) => stream)}::text[]),
        unnest(${rows.map(({ version }) => version)}::integer[]),
        unnest(${rows.map(({ id }) => id)}::uuid[]),
        unnest(${rows.map(({ type }) => type)}::text[]),
        unnest(${rows.map(({ schemaVersion }) => schemaVersion)}::smallint[]),
        unnest(${rows.map(({ checksum }) => String(checksum))}::bigint[]),
        json_array_elements(${`[${rows.map(({ data }) => data).join()}]`}::json),
        json_array_elements(${`[${events.map(({ metadata }) => metadataText(metadata)).join()}]`}::json)
      ) with ordinality as batch (stream, version, id, type, schema_version, checksum, data, metadata, place)
    ), stored as (
      insert into events (counselling, stream, version, as_of, id, type, schema_version, data, metadata, checksum, recorded_at)
      select ${counselling}, stream, version, ${asOf}, id, type, schema_version, data, metadata, checksum, ${at}
      from batch
    )
    insert into outbox (counselling, stream, version) select ${counselling}, stream, version from batch order by place
  `.execute(trx);
  await storeNotes(trx, counselling, events);
  return rows.map(({ id }) => id);
}

export function rowOf({
  id = randomUUID(),
  stream,
  version,
  event,
}: Omit<NewEvent, 'metadata'>): Omit<StoredEvent, 'asOf' | 'recordedAt'> & { readonly checksum: bigint } {
  const { type, ...fields } = event;
  const data = JSON.stringify(fields);
  return {
    id,
    stream,
    version,
    type,
    data,
    schemaVersion: schemaVersionOf(event),
    checksum: checksumOf({ stream, version, type, data }),
  };
}

export function metadataText(metadata: Metadata): string {
  return JSON.stringify(metadata.isInBulk ? metadata : Object.assign({ format: FORMAT }, metadata));
}
