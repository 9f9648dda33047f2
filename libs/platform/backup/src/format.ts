// A backup is gzipped JSON, one value a line: a header, then `[table, row]` for each row, then a footer. gzip's checksum
// catches damage, and the footer a file that was cut short. A `json` column is carried as its text, byte for byte.

/** The first version had no `notes`, the second no people, profiles or staff, and the third no commitments or keys. */
export const HEADER = { format: 'avantan-backup', version: 4 } as const;

export interface Footer {
  readonly rows: number;
}

/** The store, what stands beside it, revocations, and the order of the log, on which the feed's cursors rest. All else is rebuilt from these. */
export const TABLES = {
  events: `counselling, stream, version, as_of, id, type, schema_version, data::text, metadata::text, checksum, recorded_at`,
  results: `counselling, cut_off, attempt, verdict::text, allocation::text, changes::text, announcements::text, review::text, commitment::text`,
  signing_keys: `kid, x, added_at`,
  notes: `counselling, stream, version, text`,
  people: `counselling, applicant, name, email, mobile, language`,
  profiles: `counselling, listed, authority, logo, helpline, instructions`,
  reporting: `counselling, institute, place, hours, bring`,
  staff: `id, name, counselling, institute, added_by, added_at, links_until, removed_at`,
  log: `counselling, position, stream, version`,
  log_heads: `counselling, position`,
  outbox: `counselling, stream, version`,
  revocations: `revoked, revoked_at`,
} as const;

export type Table = keyof typeof TABLES;

/** A result is tens of megabytes. */
export function rowsAtATime(table: Table): number {
  return table === 'results' ? 1 : 1000;
}
