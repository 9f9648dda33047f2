import type { ChildProcess } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';

export interface Supervised {
  readonly name: string;
  /** Resolves once it is ready. */
  start(): Promise<ChildProcess>;
  stop(): Promise<void>;
}

const RESTART_PAUSE = 500;
const MOST_FAILED_RESTARTS = 20;

/** Starts processes, restarts any that ends, and stops them all in reverse order. */
export class Supervisor {
  private readonly parts = new Set<Supervised>();
  private readonly starts = new Set<Promise<unknown>>();
  private readonly children = new Set<ChildProcess>();
  private isStopping = false;

  /** `onGiveUp` is called when a process keeps failing to start again. */
  constructor(private readonly onGiveUp: (error: Error) => void) {}

  async add<Part extends Supervised>(part: Part): Promise<Part> {
    if (this.isStopping) throw new Error('Stopped while starting.');
    this.parts.add(part);
    await this.start(part);
    return part;
  }

  async remove(part: Supervised): Promise<void> {
    this.parts.delete(part);
    await part.stop();
  }

  async stop(): Promise<void> {
    this.isStopping = true;
    // A suspended process would not hear that it is to stop.
    for (const child of this.children) child.kill('SIGCONT');
    await Promise.allSettled(this.starts);
    for (const part of [...this.parts].reverse()) await this.remove(part);
  }

  private async start(part: Supervised): Promise<void> {
    const starting = part.start();
    this.starts.add(starting);
    const child = await starting.finally(() => this.starts.delete(starting));
    this.children.add(child);
    child.once('exit', (code, signal) => {
      this.children.delete(child);
      if (!this.isWanted(part)) return;
      console.error(`${part.name} ended with ${signal ?? `status ${code}`}. Starting it again.`);
      this.restart(part).catch(this.onGiveUp);
    });
  }

  private async restart(part: Supervised, failures = 0): Promise<void> {
    await sleep(RESTART_PAUSE);
    try {
      if (this.isWanted(part)) await this.start(part);
    } catch (error) {
      if (failures >= MOST_FAILED_RESTARTS) throw error;
      await this.restart(part, failures + 1);
    }
  }

  private isWanted(part: Supervised): boolean {
    return !this.isStopping && this.parts.has(part);
  }
}
