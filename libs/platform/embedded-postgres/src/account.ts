import { stat } from 'node:fs/promises';

/** Whom to run PostgreSQL as. Empty: as ourselves. */
export interface Account {
  readonly uid?: number;
  readonly gid?: number;
}

const NOBODY = 65534;

/** PostgreSQL refuses root. Root runs it as whoever owns the cluster already, or else as `nobody`. */
export async function accountFor(cluster: string): Promise<Account> {
  if (process.getuid?.() !== 0) return {};
  const owner = await stat(cluster).catch(() => undefined);
  return owner && owner.uid !== 0 ? { uid: owner.uid, gid: owner.gid } : { uid: NOBODY, gid: NOBODY };
}

/**
 * What to call the cluster's folder, for a program that is started inside it. The unprivileged account cannot walk down
 * to it through a private home or data folder, and should not be let; Linux can name the folder without that walk.
 */
export function pathFromInside(cluster: string, account: Account): string {
  return account.uid !== undefined && process.platform === 'linux' ? '/proc/self/cwd' : cluster;
}
