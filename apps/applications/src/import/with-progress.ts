import type { Database } from '@avantan/database';
import { forgetImportProgress, type ImportProgress, noteImportProgress } from '@avantan/event-store';
import { logger, repeat } from '@avantan/service';

export type OnProgress = (stage: ImportProgress['stage'], done: number, total: number) => void;

const PAUSE = 500;

/** Notes what `work` last reported, now and then, for as long as it runs. A note that fails does not fail the work. */
export async function withProgress<T>(db: Database, id: string, work: (report: OnProgress) => Promise<T>): Promise<T> {
  let progress: ImportProgress = { stage: 'READING', done: 0 };
  const stop = repeat("noting an import's progress", PAUSE, () => noteImportProgress(db, id, progress));
  try {
    return await work((stage, done, total) => (progress = { stage, done: total > 0 ? done / total : 0 }));
  } finally {
    await stop();
    await forgetImportProgress(db, id).catch((error: unknown) => logger.warn({ err: error }, 'left to expire'));
  }
}
