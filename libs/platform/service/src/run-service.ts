import { logger } from './logger';
import { startMonitor } from './monitor';
import { startPulse } from './pulse';
import type { Dependencies } from './readiness';
import type { Stop } from './repeat';

export interface RunningService extends Dependencies {
  readonly url?: string;
  readonly stop: Stop;
}

/** What a service tells its supervisor. */
export type ServiceMessage =
  { readonly ready: true; readonly url?: string } | { readonly ready: false; readonly cause: string };

const SHUTDOWN_LIMIT = 10_000;

/** Starts a service, and stops it on a signal or when its supervisor is gone. */
export async function runService(start: () => Promise<RunningService>): Promise<void> {
  startPulse();
  let stopService: Stop = () => Promise.resolve();
  let isStopping = false;
  const stop = (): void => {
    if (isStopping) return;
    isStopping = true;
    setTimeout(() => process.exit(1), SHUTDOWN_LIMIT).unref();
    stopService().then(
      () => process.exit(0),
      (error: unknown) => {
        logger.error({ err: error }, 'could not stop cleanly');
        process.exit(1);
      },
    );
  };
  process.on('SIGINT', stop).on('SIGTERM', stop).on('disconnect', stop);

  try {
    const service = await start();
    const stopMonitor = await startMonitor(service);
    stopService = async () => {
      // Readiness goes first, so that no new work is sent while what is under way finishes.
      await stopMonitor();
      await service.stop();
      logger.info('stopped');
    };
    logger.info({ url: service.url }, 'started');
    process.send?.({ ready: true, url: service.url } satisfies ServiceMessage);
  } catch (error) {
    const cause = (error as Error).message || String((error as NodeJS.ErrnoException).code);
    if (process.send) process.send({ ready: false, cause } satisfies ServiceMessage, () => process.exit(1));
    else {
      logger.fatal({ err: error }, 'could not start');
      process.exit(1);
    }
  }
}
