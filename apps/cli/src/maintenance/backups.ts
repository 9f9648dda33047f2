import { createReadStream, createWriteStream } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { BackupError, readBackup, writeBackup } from '@avantan/backup';
import { counted, InputError } from '@avantan/market';
import { fillFolder, pathFault } from '@avantan/tables';
import { interruptibly } from '../interruption';
import { endProgress, showProgress } from '../terminal';
import { withDatabase } from './with-database';

export async function backUp(data: string, out: string): Promise<string> {
  let events = 0;
  showProgress('Backing up');
  await withDatabase(data, (db) =>
    interruptibly((signal) =>
      fillFolder(dirname(out), async (draft) => {
        events = await writeBackup(
          db,
          createWriteStream(join(draft, basename(out)), { mode: 0o600, flush: true, signal }),
        );
      }),
    ),
  );
  endProgress();
  return `Wrote ${counted(events, 'event')} to ${out}.`;
}

export async function restore(data: string, file: string): Promise<string> {
  showProgress('Restoring');
  try {
    const events = await withDatabase(data, (db) => readBackup(db, () => createReadStream(file)), { create: true });
    endProgress();
    return `Restored ${counted(events, 'event')}.`;
  } catch (error) {
    const fault =
      error instanceof BackupError ? error.message : (error as NodeJS.ErrnoException).path === file && pathFault(error);
    throw fault ? new InputError([`${file}: cannot be restored: ${fault}. Nothing was changed.`]) : error;
  }
}
