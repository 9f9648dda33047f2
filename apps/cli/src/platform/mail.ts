import { resolve } from 'node:path';
import { connect } from '@avantan/database';
import { counsellingIds } from '@avantan/event-store';

export function hasChannel(): boolean {
  return Boolean(process.env.SMTP_URL || process.env.AVANTAN_SMS_URL);
}

/** Only a folder that began as the demo has one. In any other, real messages would be marked as sent. */
export async function demoMailFolder(data: string, databaseUrl: string): Promise<string | undefined> {
  if (hasChannel()) return undefined;
  const db = connect(databaseUrl, 1);
  const ids = await counsellingIds(db).finally(() => db.destroy());
  return ids.includes('demo') ? resolve(data, 'demo-mail') : undefined;
}
