import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { pathFault, sizeOf, type Source } from '@avantan/tables';
import { CHOICES_LIMIT } from '../../limits';
import type { Scan } from './scan-choices';
import { type Part, scanFile } from './scan-file';

/** A smaller file is scanned in less time than it takes to start a thread. */
const WORTH_A_THREAD = 1 << 23;
const MOST_THREADS = 4;

/** Waits for a scan of each part. Undefined: the general reader must read the file, and will say what is wrong with it. */
export type PendingScan = () => Promise<Scan[] | undefined>;

/** Starts on a large choices file at once, on other cores, so that the caller can read the seats and the roll meanwhile. */
export function startScan(source: Source): PendingScan {
  // Of a plain file only: a pipe could not be read again if the scan gave up.
  const [{ file }, size] = [source, sizeOf(source)];
  if (!file || source.map?.rulesFor('choices').length || !size || size > CHOICES_LIMIT.bytes)
    return () => Promise.resolve(undefined);

  const { path, onProgress } = file;
  const parts = Math.min(Math.floor(size / WORTH_A_THREAD), availableParallelism(), MOST_THREADS);
  let read = 0;
  const pending = Array.from({ length: parts }, (_, part) =>
    inThread({ path, part, parts }, (bytes, isAwaited) => {
      read += bytes;
      if (isAwaited) onProgress?.(read, size);
    }),
  );
  return async () => {
    const scans =
      parts > 0 ? await Promise.all(pending.map((wait) => wait())) : [scanHere({ path, part: 0, parts: 1 })];
    return scans.every((scan) => scan !== undefined) ? scans : undefined;
  };
}

function inThread(part: Part, onRead: (bytes: number, isAwaited: boolean) => void): () => Promise<Scan | undefined> {
  const thread = new Worker(new URL('scan-thread.js', import.meta.url), { workerData: part });
  let isAwaited = false;
  const outcome = new Promise<() => Scan | undefined>((resolve) => {
    // A bundler may have left the thread's entry behind. Any other fault comes up again here.
    thread.on('error', () => resolve(() => scanHere(part)));
    thread.on('message', (message: number | Scan | undefined) =>
      typeof message === 'number' ? onRead(message, isAwaited) : resolve(() => message),
    );
  });
  // A caller who meets a fault in another file never asks for the scan, and need not wait for it.
  thread.unref();
  return async () => {
    isAwaited = true;
    thread.ref();
    return (await outcome)();
  };
}

function scanHere(part: Part): Scan | undefined {
  try {
    return scanFile(part);
  } catch (error) {
    if (pathFault(error)) return undefined;
    throw error;
  }
}
