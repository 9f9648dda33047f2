import { setTimeout as sleep } from 'node:timers/promises';
import { logger } from '@avantan/service';
import type { Backend } from './backend';
import { logFault } from './log-fault';
import { QueueConnection } from './queue-connection';
import type { Consumer } from './watched-worker';

const CHECK_PAUSE = 1_000;
const RETRY_PAUSE = 500;

/** Keeps proving that the connection works, and makes a new one when it does not, whatever the backend and the fault. */
export class Watchdog {
  readonly consumers = new Set<Consumer>();
  connection: QueueConnection;
  private isStopped = false;

  constructor(private readonly backend: Backend) {
    this.connection = new QueueConnection(backend);
    void this.watch();
  }

  check(): Promise<void> {
    return this.connection.check(this.consumers);
  }

  stop(): void {
    this.isStopped = true;
    this.connection.end(new Error('The job queue is closed.'));
  }

  private async watch(): Promise<void> {
    for (let hasFailed = false; ;) {
      try {
        await this.check();
        if (hasFailed) logger.info('the job queue works again');
        hasFailed = false;
        await sleep(CHECK_PAUSE, undefined, { signal: this.connection.ended }).catch(() => undefined);
      } catch (error) {
        if (this.isStopped) return;
        logFault(error);
        if (hasFailed) await sleep(RETRY_PAUSE);
        if (this.isStopped) return;
        hasFailed = true;
        this.connection = new QueueConnection(this.backend);
      }
    }
  }
}
