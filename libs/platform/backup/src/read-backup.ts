import { pipeline, type Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { type Database, transact } from '@avantan/database';
import { linesIn } from '@avantan/service';
import { sql } from 'kysely';
import { type Footer, HEADER, rowsAtATime, type Table, TABLES } from './format';

/** The message completes "cannot be restored: …". */
export class BackupError extends Error {}

type Row = Record<string, unknown>;

/** Loads a backup into a database that has no events, all of it or none. Returns the number of events. */
export function readBackup(db: Database, open: () => Readable): Promise<number> {
  return transact(db, async (trx) => {
    await sql`lock table events in exclusive mode`.execute(trx);
    if (await trx.selectFrom('events').select('id').limit(1).executeTakeFirst()) {
      throw new BackupError('the database already has a counselling, and a backup goes only into an empty one');
    }
    // A counselling that was refused can have left a profile.
    await trx.deleteFrom('profiles').execute();
    // Rows come in no order, so the database cannot look for gaps meanwhile.
    await sql`set local avantan.is_restoring = on`.execute(trx);
    let events = 0;
    for await (const { table, rows } of batchesIn(valuesIn(open()))) {
      const insert = trx.insertInto(table).values(rows);
      // A service that has started on the empty database has listed its key.
      await (table === 'signing_keys' ? insert.onConflict((conflict) => conflict.doNothing()) : insert).execute();
      if (table === 'events') events += rows.length;
    }
    return events;
  });
}

async function* batchesIn(values: AsyncGenerator<unknown>): AsyncGenerator<{ table: Table; rows: Row[] }> {
  const header = (await values.next()).value as { format?: string; version?: number } | undefined;
  if (header?.format !== HEADER.format) throw new BackupError('it is not an Avantan backup');
  if (!(Number(header.version) <= HEADER.version)) throw new BackupError('a newer version of Avantan wrote it');

  let batch: { table: Table; rows: Row[] } | undefined;
  let count = 0;
  let footer: Footer | undefined;
  for await (const value of values) {
    if (!Array.isArray(value)) {
      footer = value as Footer;
      continue;
    }
    const [table, row] = value as [Table, Row];
    if (!Object.hasOwn(TABLES, table)) throw new BackupError('it is damaged');
    if (batch?.table !== table || batch.rows.length === rowsAtATime(table)) {
      if (batch) yield batch;
      batch = { table, rows: [] };
    }
    batch.rows.push(row);
    count++;
  }
  if (footer?.rows !== count) throw new BackupError('it is cut short');
  if (batch) yield batch;
}

async function* valuesIn(source: Readable): AsyncGenerator<unknown> {
  try {
    const input = pipeline(source, createGunzip(), () => undefined);
    for await (const line of linesIn(input)) yield JSON.parse(line);
  } catch (error) {
    const isDamage = error instanceof SyntaxError || (error as NodeJS.ErrnoException).code?.startsWith('Z_');
    throw isDamage ? new BackupError('it is damaged, cut short, or not an Avantan backup') : error;
  }
}
