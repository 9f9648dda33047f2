import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { probe } from './probe';

const PATIENCE = 300;

/**
 * Stops a server that an earlier run left on this cluster. Process ids are reused, so the one in `postmaster.pid` is
 * signalled only once its port has accepted this cluster's password.
 */
export async function stopOrphan(cluster: string, urlOn: (port: number) => string): Promise<void> {
  for (let tries = 0; tries < PATIENCE; tries++) {
    const lines = (await readFile(join(cluster, 'postmaster.pid'), 'utf8').catch(() => '')).split('\n');
    const [pid, port] = [Number(lines[0]), Number(lines[3])];
    const state = pid > 0 && port > 0 ? await probe(urlOn(port)) : 'absent';
    if (state === 'absent') return;
    if (state === 'ready') process.kill(pid, 'SIGINT');
    await sleep(100);
  }
}
