import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { connect, type Database, migrate } from '@avantan/database';
import { EmbeddedPostgres } from '@avantan/embedded-postgres';

/** A real PostgreSQL server for one spec file. Its fields are set once the tests begin. */
export function testDatabase({ migrated = true } = {}): { db: Database; url: string } {
  const database = {} as { db: Database; url: string };
  let folder: string;
  let postgres: EmbeddedPostgres;

  beforeAll(async () => {
    folder = await mkdtemp(join(tmpdir(), 'avantan-test-'));
    postgres = await EmbeddedPostgres.prepare(folder, 'only-for-tests');
    await postgres.start();
    Object.assign(database, { db: connect(postgres.url), url: postgres.url });
    if (migrated) await migrate(database.db);
  });
  afterAll(async () => {
    await database.db?.destroy();
    await postgres?.stop();
    await rm(folder, { recursive: true, force: true });
  });
  return database;
}
