import { execFile } from 'node:child_process';
import { chmod, chown, mkdir, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { type Account, pathFromInside } from './account';

export const SUPERUSER = 'avantan';

/** Builds the cluster beside its place and then moves it there, so that an interrupted start leaves none half made. */
export async function createCluster(
  cluster: string,
  binaries: string,
  account: Account,
  password: string,
): Promise<void> {
  const workshop = `${cluster}.new`;
  const draft = join(workshop, 'cluster');
  const passwordFile = join(workshop, 'password');
  await rm(workshop, { recursive: true, force: true });
  await mkdir(draft, { recursive: true, mode: 0o700 });
  await writeFile(passwordFile, password, { mode: 0o600 });
  for (const path of [workshop, draft, passwordFile]) {
    await chmod(path, 0o700);
    if (account.uid !== undefined) await chown(path, account.uid, account.gid!);
  }

  // Every connection needs the password, so other users of this machine cannot get in.
  const options = [
    '--encoding=UTF8',
    '--locale=C',
    '--auth=scram-sha-256',
    `--username=${SUPERUSER}`,
    '--pwfile=../password',
  ];
  try {
    await promisify(execFile)(join(binaries, 'initdb'), ['-D', pathFromInside(draft, account), ...options], {
      ...account,
      cwd: draft,
      env: { PATH: process.env.PATH },
    });
    await rename(draft, cluster);
  } finally {
    await rm(workshop, { recursive: true, force: true });
  }
}
