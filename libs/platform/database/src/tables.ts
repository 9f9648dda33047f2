import type { ColumnType, Generated, Kysely } from 'kysely';
import type { MessageTables } from './message-tables';

/** A `json` column: written as text, read as a value. */
type Json<T> = ColumnType<T, string, never>;

type Offsets = ColumnType<number[], string, string>;

interface EventKey {
  counselling: string;
  /** An applicant's id, or empty for the counselling's own stream. */
  stream: string;
  version: number;
}

interface ResultKey {
  counselling: string;
  cut_off: number;
}

export interface Tables extends MessageTables {
  // The store: the truth. The database refuses to change or delete these rows.
  events: EventKey & {
    /** The version of the counselling's stream once this event was written. It orders every event against a cut-off. */
    as_of: number;
    id: string;
    type: string;
    schema_version: number;
    data: Json<unknown>;
    metadata: Json<unknown>;
    checksum: string;
    recorded_at: Date;
  };
  results: ResultKey & {
    attempt: number;
    verdict: Json<unknown>;
    allocation: Json<unknown>;
    changes: Json<unknown>;
    announcements: Json<unknown>;
    review: Json<unknown>;
    commitment: Json<unknown>;
  };
  /** The public half of every key that has signed. */
  signing_keys: { kid: string; x: string; added_at: Generated<Date> };

  /** Free text from an officer or an applicant that came with an event. Unlike the event, it can be deleted. */
  notes: EventKey & { text: string };

  /** `revoked` is a token's id, or names the holder of several. */
  revocations: { revoked: string; revoked_at: Date };

  // Beside the store: what says nothing of seats, and so can be changed or erased.
  people: {
    counselling: string;
    applicant: string;
    name: string | null;
    email: string | null;
    mobile: string | null;
    language: 'en' | 'hi' | null;
  };
  /** A counselling with no row is listed. */
  profiles: {
    counselling: string;
    listed: boolean;
    authority: string | null;
    /** A `data:` URL. */
    logo: string | null;
    logo_digest: ColumnType<string | null, never, never>;
    helpline: string | null;
    instructions: string | null;
  };
  /** An empty `institute` stands for all. */
  reporting: {
    counselling: string;
    institute: string;
    place: string | null;
    hours: string | null;
    bring: string | null;
  };
  staff: {
    id: string;
    name: string;
    counselling: string | null;
    /** Null for an operator. */
    institute: string | null;
    added_by: string | null;
    added_at: Date;
    /** When the last of her links expires. Null once they are revoked. */
    links_until: Date | null;
    removed_at: Date | null;
  };
  invitations: { digest: string; expires_at: Date };

  // The way from the store to the log.
  outbox: EventKey & { id: Generated<string> };
  log: EventKey & { position: number };
  log_heads: { counselling: string; position: number };
  /** How much of a counselling's log or feed a Kafka topic has. */
  shipments: { topic: string; counselling: string; position: number };
  /** By partition, the offsets between which a topic is known to hold only what this store holds. */
  topic_spans: { topic: string; starts: Offsets; ends: Offsets };
  /** One random name for this database, which no backup carries. It keeps its topics apart from any other's. */
  store_identity: { id: string };

  // Projections: all can be rebuilt from the log.
  checkpoints: { counselling: string; position: number; is_over: boolean; feed_position: number };
  projected_results: ResultKey;
  allotments: ResultKey & {
    position: number;
    applicant: string;
    programme: string;
    pool: string;
    category: string;
    dereserved: boolean;
    preference: number | null;
    from_pool: string | null;
    from_category: string | null;
  };
  seat_statuses: ResultKey & { position: number; programme: string; status: Json<unknown> };
  granted_seats: {
    counselling: string;
    position: number;
    applicant: string;
    programme: string;
    pool: string;
    category: string;
    from_round: number;
    until_round: number | null;
  };
  import_progress: { counselling: string; stage: string; done: number; noted_at: string };
  round_waits: ResultKey & {
    attempt: number;
    part: string;
    detail: string | null;
    last_failure: string | null;
    since: Date;
  };
  lost_seats: { counselling: string; round: number; applicant: string };
  allotment_events: { counselling: string; position: number; as_of: number; event: Json<unknown> };
}

/** The pool, or a transaction on it. */
export type Database = Kysely<Tables>;
