import { EmbeddedPostgres, postgresUrl } from '@avantan/embedded-postgres';
import type { Daemon } from './daemon';
import type { Setup } from './setup';

export async function startPostgres({ folder, password, postgresPort }: Setup, daemon: Daemon): Promise<string> {
  if (!daemon.pid) {
    const postgres = await EmbeddedPostgres.prepare(folder, password, postgresPort);
    daemon.adopt(await postgres.start({ outlivesUs: true }));
  }
  return `DATABASE_URL=${postgresUrl(password, postgresPort)}`;
}
