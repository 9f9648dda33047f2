import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const PATIENCE = 120_000;

/** A server that outlives the script, remembered by a file in its folder. */
export class Daemon {
  private readonly pidFile: string;
  readonly logFile: string;

  constructor(
    private readonly folder: string,
    private readonly name: string,
  ) {
    this.pidFile = join(folder, `${name}.pid`);
    this.logFile = join(folder, `${name}.log`);
  }

  /** Set while it runs. A process id that has since gone to another process does not count. */
  get pid(): number | undefined {
    const known = existsSync(this.pidFile) ? readFileSync(this.pidFile, 'utf8') : '';
    return known && identityOf(parseInt(known)) === known ? parseInt(known) : undefined;
  }

  adopt(child: ChildProcess): void {
    writeFileSync(this.pidFile, identityOf(child.pid!) ?? '');
    child.unref();
  }

  async spawn(program: string, args: readonly string[], remedy: string): Promise<void> {
    const log = openSync(this.logFile, 'a');
    const child = spawn(program, args, { cwd: this.folder, detached: true, stdio: ['ignore', log, log] });
    await once(child, 'spawn').catch(() => Promise.reject(new Error(`${program} is not installed. ${remedy}`)));
    this.adopt(child);
  }

  async waitUntil(isReady: () => Promise<boolean>): Promise<void> {
    for (const deadline = Date.now() + PATIENCE; this.pid && Date.now() < deadline; await sleep(200)) {
      if (await isReady()) return;
    }
    throw new Error(`${this.name} did not start. See ${this.logFile}.`);
  }

  async stop(signal: NodeJS.Signals): Promise<void> {
    const { pid } = this;
    if (pid) process.kill(pid, signal);
    for (const deadline = Date.now() + PATIENCE; this.pid; await sleep(50)) {
      if (Date.now() > deadline) throw new Error(`${this.name} (process ${pid}) did not stop.`);
    }
    rmSync(this.pidFile, { force: true });
  }
}

function identityOf(pid: number): string | undefined {
  const { stdout, error } = spawnSync('ps', ['-p', String(pid), '-o', 'stat=,lstart='], { encoding: 'utf8' });
  if (error) throw new Error('ps is not installed. On Debian it is in the package procps.');
  const [state = 'Z', ...started] = stdout.trim().split(/\s+/).filter(Boolean);
  return state.startsWith('Z') ? undefined : `${pid} ${started.join(' ')}`;
}
