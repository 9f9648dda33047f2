import type { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import type { Database } from '@avantan/database';
import { sql } from 'kysely';
import { type Footer, HEADER, rowsAtATime, type Table, TABLES } from './format';

/** Writes the store as it is at one instant, without holding up any command. Returns the number of events. */
export function writeBackup(db: Database, destination: Writable): Promise<number> {
  return db
    .transaction()
    .setIsolationLevel('repeatable read')
    .execute(async (trx) => {
      let [rows, events] = [0, 0];
      async function* lines(): AsyncGenerator<string> {
        yield `${JSON.stringify(HEADER)}\n`;
        for (const table of Object.keys(TABLES) as Table[]) {
          for await (const page of pagesOf(trx, table)) {
            rows += page.length;
            if (table === 'events') events += page.length;
            yield page.map((row) => `${JSON.stringify([table, row])}\n`).join('');
          }
        }
        yield `${JSON.stringify({ rows } satisfies Footer)}\n`;
      }
      await pipeline(lines, createGzip(), destination);
      return events;
    });
}

async function* pagesOf(trx: Database, table: Table): AsyncGenerator<unknown[]> {
  // The outbox's ids are not carried, only their order.
  const order = table === 'outbox' ? 'order by id' : '';
  await sql
    .raw(`declare ${table}_rows no scroll cursor for select ${TABLES[table]} from ${table} ${order}`)
    .execute(trx);
  for (;;) {
    const { rows } = await sql.raw(`fetch ${rowsAtATime(table)} from ${table}_rows`).execute(trx);
    if (rows.length === 0) return;
    yield rows;
  }
}
