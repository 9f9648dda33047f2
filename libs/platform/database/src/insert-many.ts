import { type Insertable, sql } from 'kysely';
import type { Database, Tables } from './tables';

const ROWS_IN_A_BATCH = 2000;

export function* batches<T>(items: Iterable<T>, size = ROWS_IN_A_BATCH): Generator<T[]> {
  let batch: T[] = [];
  for (const item of items) {
    if (batch.push(item) < size) continue;
    yield batch;
    batch = [];
  }
  if (batch.length > 0) yield batch;
}

type Row<Table extends keyof Tables> = { readonly [Column in keyof Insertable<Tables[Table]>]: unknown };

/** Sends rows as JSON, one parameter for a batch. Give a `json` column its value, not its text. */
export async function insertMany<Table extends keyof Tables>(
  db: Database,
  table: Table,
  rows: Iterable<Row<Table>>,
): Promise<void> {
  const name = sql.table(table);
  for (const batch of batches(rows)) {
    await sql`insert into ${name} select * from json_populate_recordset(null::${name}, ${JSON.stringify(batch)})`.execute(
      db,
    );
  }
}
