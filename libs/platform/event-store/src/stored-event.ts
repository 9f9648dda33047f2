import { hash } from 'node:crypto';
import type { ApplicationEvent, CounsellingEvent, Explained, Instant } from '@avantan/counselling';
import { sql } from 'kysely';

/** The stream that holds a counselling's own events. Each other stream is named by an applicant's id. */
export const COUNSELLING_STREAM = '';

/** Raise this when an event's shape changes, and have `eventIn` upcast what is older. */
export const SCHEMA_VERSION = 3;

/** An event as the store keeps it and the log carries it. `data` stays text, so that its checksum can be repeated. */
export interface StoredEvent {
  readonly stream: string;
  readonly version: number;
  readonly asOf: number;
  readonly id: string;
  readonly type: (ApplicationEvent | CounsellingEvent)['type'];
  readonly schemaVersion: number;
  readonly data: string;
  readonly recordedAt: Instant;
}

/** Who gave a command. The stream says for whom. */
export interface Actor {
  readonly role: string;
  readonly subject: string;
}

export interface Metadata {
  readonly actor: Actor;
  /** One of the many events that an import, a publication or an annulment brings with it. */
  readonly isInBulk?: true;
  /** The format of the release that wrote it: 3 for 0.3.0, and so on. Left out before that, and in bulk. */
  readonly format?: number;
  readonly idempotencyKey?: string;
  /** A digest of the command that came with the key. */
  readonly fingerprint?: string;
  readonly warnings?: readonly string[];
  /** The same with their reasons, for an applicant's own command. Left out before 0.5.0. */
  readonly warningDetails?: readonly Explained[];
  /** Its receipt's JWS with the payload left out, which the event gives again. Left out with no key, and before 0.6.0. */
  readonly signature?: string;
}

/** Selects a `StoredEvent` from `events`, but for its data. */
export const ENVELOPE = [
  'events.stream',
  'events.version',
  'events.as_of as asOf',
  'events.id',
  sql<StoredEvent['type']>`events.type`.as('type'),
  'events.schema_version as schemaVersion',
  sql<Instant>`to_char(events.recorded_at at time zone 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"')`.as('recordedAt'),
] as const;

export const STORED_EVENT = [...ENVELOPE, sql<string>`events.data::text`.as('data')] as const;

export function counsellingEventIn(stored: StoredEvent): CounsellingEvent {
  const event = eventIn(stored) as CounsellingEvent;
  // Up to 0.3.0 a reopening had no time of its own, and its reason was not public.
  const isOlder = event.type === 'RoundReopened' && (event.at as Instant | undefined) === undefined;
  return isOlder ? { ...event, at: stored.recordedAt, isPrivate: true } : event;
}

export function applicationEventIn(stored: StoredEvent): ApplicationEvent {
  return eventIn(stored) as ApplicationEvent;
}

function eventIn({ type, schemaVersion, data }: StoredEvent): unknown {
  if (schemaVersion > SCHEMA_VERSION) throw new Error(`A ${type} event was written by a newer version of Avantan.`);
  return { type, ...(JSON.parse(data) as object) };
}

export function checksumOf({
  stream,
  version,
  type,
  data,
}: Pick<StoredEvent, 'stream' | 'version' | 'type' | 'data'>): bigint {
  // Hex, because a buffer for each of a million events costs more than the hashing.
  return BigInt.asIntN(64, BigInt(`0x${hash('sha256', `${stream}\0${version}\0${type}\0${data}`).slice(0, 16)}`));
}
