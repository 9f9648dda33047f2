import { existsSync } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { secretIn } from '@avantan/access';
import { connect } from '@avantan/database';
import { InputError } from '@avantan/market';
import { readPublicKeys, SHORTEST_SECRET } from '@avantan/notary';

function signingKeyFile(data: string): string {
  return join(data, 'signing.key');
}

/** The environment's, or a random one that lives in the data folder. */
export async function signingKey(data: string): Promise<{ secret: string; isNew: boolean }> {
  if (process.env.AVANTAN_SIGNING_KEY) return { secret: process.env.AVANTAN_SIGNING_KEY, isNew: false };
  const file = signingKeyFile(data);
  const [isNew, secret] = [!existsSync(file), await secretIn(file)];
  if (secret.length >= SHORTEST_SECRET) return { secret, isNew };
  throw new InputError([
    `${file} is damaged: it is too short to be a signing key. Put back your copy of it, or run "avantan rotate-key --signing" for a new one. All that was signed stays good.`,
  ]);
}

/** For a folder that had no key, once a service has listed the new one. A counselling must not stop for this. */
export async function warnOfLostKey(data: string, databaseUrl: string): Promise<void> {
  const db = connect(databaseUrl, 1);
  const [earlier, made] = (await readPublicKeys(db).finally(() => db.destroy())).slice(-2);
  if (!made) return;
  console.error(
    `warning: the signing key ${signingKeyFile(data)} was missing, though this database has signed before, with the key ${earlier!.kid}. ` +
      `A new key, ${made.kid}, signs from now on. All that the old one signed stays good. If it may have been stolen, see "The signing key" in docs/security.md.`,
  );
}

/** The old key is not kept: checking what it signed takes only its public half, which is in the database. */
export async function rotateSigningKey(data: string): Promise<void> {
  if (process.env.AVANTAN_SIGNING_KEY)
    throw new InputError(['The signing key comes from AVANTAN_SIGNING_KEY. Set that to a new one, and restart.']);
  const [file, draft] = [signingKeyFile(data), `${signingKeyFile(data)}.new`];
  if (!existsSync(file)) throw new InputError([`${data} has no signing key. Name the data folder with --data.`]);
  await rm(draft, { force: true });
  await secretIn(draft);
  await rename(draft, file);
}
