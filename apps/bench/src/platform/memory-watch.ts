import { readdirSync, readFileSync } from 'node:fs';

const PAUSE = 1000;

/** Follows the peak resident memory of a process and all below it. It reads `/proc`, so it needs Linux. */
export class MemoryWatch {
  private largest = { name: '', bytes: 0 };
  private readonly timer = setInterval(() => this.look(this.root), PAUSE).unref();

  constructor(private readonly root: number) {}

  stop(): { name: string; bytes: number } {
    clearInterval(this.timer);
    this.look(this.root);
    return this.largest;
  }

  private look(pid: number): void {
    const read = (file: string): string => readFileSync(`/proc/${pid}/${file}`, 'utf8');
    try {
      const bytes = 1024 * Number(/VmHWM:\s*(\d+)/.exec(read('status'))?.[1] ?? 0);
      if (bytes > this.largest.bytes)
        this.largest = { name: /([\w-]+)\.js/.exec(read('cmdline'))?.[1] ?? 'postgres', bytes };
      const children = readdirSync(`/proc/${pid}/task`).flatMap((task) => read(`task/${task}/children`).split(' '));
      for (const child of children) if (child) this.look(Number(child));
    } catch (error) {
      // A process can end while it is looked at.
      if (!['ENOENT', 'ESRCH'].includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
    }
  }
}
