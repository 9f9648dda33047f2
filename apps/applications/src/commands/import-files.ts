import { setImmediate } from 'node:timers/promises';
import { type ImportReply, importMarket } from '@avantan/counselling';
import { batches } from '@avantan/database';
import { type Actor, applicantIds, EventStore, readRoll } from '@avantan/event-store';
import { raise } from '@avantan/http';
import { Unavailable } from '@avantan/service';
import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { readUpload, type UploadFiles } from '../read-upload';
import { type OnProgress, withProgress } from '../with-progress';

const STEPS_BETWEEN_PAUSES = 500;

/** Applies an operator's seats, roll and choices: all of them, or none. */
export class ImportFiles extends Command<ImportReply> {
  constructor(
    readonly counselling: string,
    readonly files: UploadFiles,
    readonly actor: Actor,
    /** Answers as the import would, and applies nothing. */
    readonly checkOnly: boolean,
    /** The gateway has given up on this copy, so the operator may since have imported other files. */
    readonly isAbandoned: () => boolean,
  ) {
    super();
  }
}

@CommandHandler(ImportFiles)
export class ImportFilesHandler implements ICommandHandler<ImportFiles> {
  constructor(private readonly store: EventStore) {}

  execute(command: ImportFiles): Promise<ImportReply> {
    return withProgress(this.store.db, command.counselling, (report) => this.apply(command, report));
  }

  private async apply(
    { counselling: id, files, actor, checkOnly, isAbandoned }: ImportFiles,
    report: OnProgress,
  ): Promise<ImportReply> {
    // Parsing is the slow part, so it happens before the lock. The decision under the lock checks everything afresh.
    const before = await this.store.counselling(id);
    const enrolled = files.applicants || files.ranks || files.choices ? await applicantIds(this.store.db, id) : [];
    const { upload, size, warnings } = await readUpload(files, before, enrolled, (...read) =>
      report('READING', ...read),
    );

    return this.store.write({ counselling: id, mode: 'exclusive' }, async (writer) => {
      const { counselling, trx } = writer;
      const steps = importMarket(counselling, await readRoll(trx, id, counselling.version), upload);
      const decision = await withPauses(steps, (done) => report('CHECKING', done, size));
      if (decision.kind === 'refused') raise(decision);

      const count = (type: string): number => decision.changes.filter(({ event }) => event.type === type).length;
      const counts = {
        seatsChanged: decision.events.length > 0,
        enrolled: count('Enrolled'),
        corrected: count('RollCorrected'),
        listsReplaced: count('ChoicesSubmitted'),
      };
      const reply = { ...counts, warnings: [...warnings, ...decision.warnings] };
      if (checkOnly) return reply;
      if (Object.values(counts).some(Boolean))
        await writer.appendDecided({ type: 'FilesImported', ...counts }, { actor });
      for (const event of decision.events) await writer.appendDecided(event, { actor, isInBulk: true });
      let stored = 0;
      for (const batch of batches(decision.changes)) {
        await writer.appendChanges(batch, { actor, isInBulk: true });
        report('STORING', (stored += batch.length), decision.changes.length);
      }
      if (isAbandoned()) throw new Unavailable('Nobody was waiting for this import any more.');
      return reply;
    });
  }
}

/** Lets other counsellings' commands in between the steps. */
async function withPauses<T>(steps: Generator<void, T>, onPause: (done: number) => void): Promise<T> {
  for (let done = 0; ; done++) {
    const step = steps.next();
    if (step.done) return step.value;
    if (done % STEPS_BETWEEN_PAUSES > 0) continue;
    onPause(done);
    await setImmediate();
  }
}
