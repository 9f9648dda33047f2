import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** Keeps a second `serve` off a data folder. Returns what releases it. The lock of a process that died is taken over. */
export function lockFolder(data: string): () => void {
  const file = join(data, 'serve.pid');
  if (existsSync(file)) {
    const owner = readFileSync(file, 'utf8').trim();
    const pid = parseInt(owner);
    if (pid > 0 && pid !== process.pid && identityOf(pid) === owner) {
      throw new Error(
        `Process ${pid} is already serving the data folder ${data}. Stop it, or choose another with --data.`,
      );
    }
    rmSync(file);
  }
  writeFileSync(file, `${identityOf(process.pid)}\n`, { flag: 'wx' });
  return () => rmSync(file, { force: true });
}

/** Process ids are reused, so where Linux tells when a process started, that is part of who it is. */
function identityOf(pid: number): string | undefined {
  try {
    if (process.platform !== 'linux') return process.kill(pid, 0) && String(pid);
    const stat = readFileSync(`/proc/${pid}/stat`, 'utf8');
    const [state, ...fields] = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    return state === 'Z' ? undefined : `${pid} ${fields[18]}`;
  } catch {
    return undefined;
  }
}
