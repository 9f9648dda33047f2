import { readdirSync, readFileSync } from 'node:fs';

const PAUSE = 1000;

/** Follows the peak resident memory of a process and all below it. It reads `/proc`, so it needs Linux. */
export class MemoryWatch {
  private readonly peaks = new Map<string, number>();
  private readonly timer = setInterval(() => this.look(this.root), PAUSE).unref();

  constructor(private readonly root: number) {}

  /** By program, the largest first. */
  stop(): [name: string, bytes: number][] {
    clearInterval(this.timer);
    this.look(this.root);
    return [...this.peaks].sort(([, one], [, other]) => other - one);
  }

  private look(pid: number): void {
    const read = (file: string): string => readFileSync(`/proc/${pid}/${file}`, 'utf8');
    try {
      const bytes = 1024 * Number(/VmHWM:\s*(\d+)/.exec(read('status'))?.[1] ?? 0);
      const name = /([\w-]+)\.js/.exec(read('cmdline'))?.[1] ?? 'postgres';
      this.peaks.set(name, Math.max(bytes, this.peaks.get(name) ?? 0));
      const children = readdirSync(`/proc/${pid}/task`).flatMap((task) => read(`task/${task}/children`).split(' '));
      for (const child of children) if (child) this.look(Number(child));
    } catch (error) {
      // A process can end while it is looked at.
      if (!['ENOENT', 'ESRCH'].includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
    }
  }
}
