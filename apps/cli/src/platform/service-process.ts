import type { ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { forkWatched, type ServiceMessage } from '@avantan/service';
import { type ServiceName, SERVICES } from './service-names';
import type { Supervised } from './supervisor';

const LOADING_LIMIT = 60_000;
const SHUTDOWN_LIMIT = 15_000;

/** One of the services, as a child process. */
export class ServiceProcess implements Supervised {
  url = '';
  private child?: ChildProcess;

  constructor(
    readonly name: ServiceName,
    private readonly env: NodeJS.ProcessEnv,
  ) {}

  /** After a restart it listens on the port that it had, even if that was first left to the system to choose. */
  start(): Promise<ChildProcess> {
    const port = this.url ? { PORT: new URL(this.url).port || '80' } : {};
    const { AVANTAN_MONITOR_PORT: firstMonitor } = process.env;
    const monitor = firstMonitor
      ? { AVANTAN_MONITOR_PORT: String(Number(firstMonitor) + SERVICES.indexOf(this.name)) }
      : {};
    // Detached, so that Ctrl-C reaches only the supervisor, which stops the services in order.
    const child = (this.child = forkWatched(new URL(`${this.name}.js`, import.meta.url), {
      env: { NODE_ENV: 'production', ...process.env, ...this.env, ...port, ...monitor, AVANTAN_SERVICE: this.name },
      detached: true,
      loading: LOADING_LIMIT,
      onFrozen: () => console.error(`${this.name} is frozen. Ending it.`),
    }));
    child.once('exit', () => killGroup(child));

    return new Promise((resolve, reject) => {
      const fail = (cause: string): void => reject(new Error(`The ${this.name} service did not start. ${cause}`));
      child.once('error', reject).once('exit', (code, signal) => fail(`It ended with ${signal ?? `status ${code}`}.`));
      child.once('message', (message: ServiceMessage) => {
        if (!message.ready) return fail(message.cause);
        this.url = message.url ?? '';
        resolve(child);
      });
    });
  }

  async stop(): Promise<void> {
    const { child } = this;
    if (!child || child.exitCode !== null || child.signalCode !== null) return;
    const impatience = setTimeout(() => killGroup(child), SHUTDOWN_LIMIT);
    child.kill('SIGTERM');
    await once(child, 'exit');
    clearTimeout(impatience);
  }
}

/** The worker has a child of its own, which must not outlive it. */
function killGroup(leader: ChildProcess): void {
  try {
    process.kill(-leader.pid!, 'SIGKILL');
  } catch {
    // The group is empty already.
  }
}
