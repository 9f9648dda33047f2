import { existsSync } from 'node:fs';
import { chmod, mkdir, readdir, rename, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { secretIn } from '@avantan/access';
import { InputError } from '@avantan/market';

export function tokenKeyFile(data: string): string {
  return join(data, 'token.key');
}

/** There is no default secret: it is the environment's, or a random one that lives in the data folder. */
export async function tokenKey(data: string): Promise<string> {
  return process.env.AVANTAN_TOKEN_KEY || secretIn(tokenKeyFile(data));
}

export function oldTokenKeyFile(data: string): string {
  return join(data, 'token.old.key');
}

/** Empty if there is none. A folder's old key goes only with that folder's key. */
export async function oldTokenKey(data: string): Promise<string> {
  const { AVANTAN_TOKEN_KEY, AVANTAN_OLD_TOKEN_KEY = '' } = process.env;
  const isInFolder = !AVANTAN_TOKEN_KEY && !AVANTAN_OLD_TOKEN_KEY && existsSync(oldTokenKeyFile(data));
  return isInFolder ? secretIn(oldTokenKeyFile(data)) : AVANTAN_OLD_TOKEN_KEY;
}

export async function rotateTokenKey(data: string, keepOld: boolean): Promise<void> {
  if (process.env.AVANTAN_TOKEN_KEY) {
    throw new InputError([
      'The key comes from AVANTAN_TOKEN_KEY. Set that to a new one and, to keep its tokens good, AVANTAN_OLD_TOKEN_KEY to the old.',
    ]);
  }
  if (!existsSync(tokenKeyFile(data))) throw new InputError([`${data} has no key. Name the data folder with --data.`]);
  await rename(tokenKeyFile(data), oldTokenKeyFile(data));
  if (!keepOld) await rm(oldTokenKeyFile(data));
  await tokenKey(data);
}

/** Makes the folder, and closes it to other users. One that holds other things is not ours to close. */
export async function makePrivateFolder(data: string): Promise<void> {
  await mkdir(data, { recursive: true, mode: 0o700 });
  const { mode, uid } = await stat(data);
  if ((mode & 0o077) === 0) return;
  const holdsOnlyOurs = (await readdir(data)).every((name) => /^(postgres|token|signing|serve)\b/.test(name));
  if (holdsOnlyOurs && uid === process.getuid?.()) await chmod(data, 0o700);
  else
    console.error(`warning: other users can list ${data}, though not read its keys or database. Run chmod 700 on it.`);
}

export function postgresPassword(data: string): Promise<string> {
  return secretIn(join(data, 'postgres.password'));
}
