import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { eventually, REPOSITORY } from '@avantan/harness';

/** One copy of one service, started as a container would start it. */
export class ServiceCopy {
  output = '';
  process!: ChildProcess;

  constructor(
    readonly name: string,
    private readonly command: string[],
    readonly env: Record<string, string>,
  ) {}

  get url() {
    return `http://127.0.0.1:${this.env.PORT}`;
  }

  get isRunning() {
    return this.process.exitCode === null && this.process.signalCode === null;
  }

  monitor(path: string) {
    return fetch(`http://127.0.0.1:${this.env.AVANTAN_MONITOR_PORT}${path}`);
  }

  async start() {
    const from = this.output.length;
    this.process = spawn(process.execPath, [join(REPOSITORY, 'dist/avantan.js'), ...this.command], {
      env: { PATH: process.env.PATH, ...this.env },
      stdio: ['ignore', 'pipe', 'pipe'],
      detached: true,
    });
    for (const stream of [this.process.stdout!, this.process.stderr!])
      stream.on('data', (text) => (this.output += text));
    await eventually(`${this.name} to start`, () => {
      if (!this.isRunning) throw new Error(`${this.name} ended:\n${this.output.slice(from)}`);
      return this.output.includes('"msg":"started"', from);
    });
  }

  /** SIGKILL takes its children too, as the end of a container does. Returns its exit status. */
  async stop(signal: NodeJS.Signals = 'SIGTERM') {
    if (this.process && this.isRunning) {
      process.kill(signal === 'SIGKILL' ? -this.process.pid! : this.process.pid!, signal);
      await once(this.process, 'exit');
    }
    return this.process?.exitCode;
  }
}
