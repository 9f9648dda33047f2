import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { postgresUrl, probe } from './probe';

const PATIENCE = 300;

/**
 * The server that is running on a folder's cluster, once it takes connections. Process ids are reused, so the one in
 * `postmaster.pid` is believed only when its port has accepted this cluster's password.
 */
export async function runningServer(
  folder: string,
  password: string,
): Promise<{ pid: number; url: string } | undefined> {
  for (let tries = 0; tries < PATIENCE; tries++) {
    const lines = (await readFile(join(folder, 'postgres/postmaster.pid'), 'utf8').catch(() => '')).split('\n');
    const [pid, port] = [Number(lines[0]), Number(lines[3])];
    const state = pid > 0 && port > 0 ? await probe(postgresUrl(password, port)) : 'absent';
    if (state !== 'busy') return state === 'ready' ? { pid, url: postgresUrl(password, port) } : undefined;
    await sleep(100);
  }
  return undefined;
}

/** Stops a server that an earlier run left behind. */
export async function stopOrphan(folder: string, password: string): Promise<void> {
  for (let orphan; (orphan = await runningServer(folder, password)); await sleep(100))
    process.kill(orphan.pid, 'SIGINT');
}
