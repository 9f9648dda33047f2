import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { connect, type Database, migrate } from '@avantan/database';
import { EmbeddedPostgres, runningServer } from '@avantan/embedded-postgres';
import { InputError } from '@avantan/market';
import { lockFolder } from '../platform/folder-lock';
import { postgresPassword } from '../platform/secrets';

/** The database that `serve` would use. An embedded one is started for the while, unless it is running. */
export async function withDatabase<T>(
  data: string,
  work: (db: Database) => Promise<T>,
  { create = false } = {},
): Promise<T> {
  if (process.env.DATABASE_URL) return connected(process.env.DATABASE_URL, work);
  if (!create && !existsSync(join(data, 'postgres'))) {
    throw new InputError([`${data} has no database. Name the data folder with --data, or set DATABASE_URL.`]);
  }
  const password = await postgresPassword(data);
  const running = await runningServer(data, password);
  if (running) return connected(running.url, work);

  const unlock = lockFolder(data);
  let postgres: EmbeddedPostgres | undefined;
  try {
    postgres = await EmbeddedPostgres.prepare(data, password);
    await postgres.start();
    return await connected(postgres.url, work);
  } finally {
    await postgres?.stop();
    unlock();
  }
}

async function connected<T>(url: string, work: (db: Database) => Promise<T>): Promise<T> {
  const db = connect(url, 4);
  try {
    await migrate(db);
    return await work(db);
  } finally {
    await db.destroy();
  }
}
