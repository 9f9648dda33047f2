import { Worker } from 'node:worker_threads';
import { CHOICES_LIMIT } from '../limits';
import { pathFault, sizeOf, type Source } from '../source';
import type { Scan } from './scan-choices';
import { scanFile } from './scan-file';

/** A smaller file is scanned in less time than it takes to start a thread. */
const WORTH_A_THREAD = 1 << 23;

/** Waits for the scan. Undefined: the library must read the file, and will say what is wrong with it. */
export type PendingScan = () => Promise<Scan | undefined>;

/** Starts on a large choices file at once, on another core, so that the caller can read the seats and the roll meanwhile. */
export function startScan(source: Source): PendingScan {
  // Of a plain file only: a pipe could not be read again if the scan gave up.
  const [{ file }, size] = [source, sizeOf(source)];
  if (!file || !size || size > CHOICES_LIMIT.bytes) return () => Promise.resolve(undefined);
  const scanHere = (): Scan | undefined => {
    try {
      return scanFile(file.path);
    } catch (error) {
      return skip(error);
    }
  };
  if (size < WORTH_A_THREAD) return () => Promise.resolve().then(scanHere);

  const thread = new Worker(new URL('scan-thread.js', import.meta.url), { workerData: file.path });
  let isAwaited = false;
  const outcome = new Promise<() => Scan | undefined>((resolve) => {
    // A bundler may have left the thread's entry behind. Any other fault comes up again here.
    thread.on('error', () => resolve(scanHere));
    thread.on('message', (message: number | Scan | undefined) => {
      if (typeof message !== 'number') resolve(() => message);
      else if (isAwaited) file.onProgress?.(message, size);
    });
  });
  // A caller who meets a fault in another file never asks for the scan, and need not wait for it.
  thread.unref();
  return async () => {
    isAwaited = true;
    thread.ref();
    return (await outcome)();
  };
}

function skip(error: unknown): undefined {
  if (pathFault(error)) return undefined;
  throw error;
}
