import { type ImportReply, importMarket } from '@avantan/counselling';
import { type Actor, applicantIds, EventStore, readRoll } from '@avantan/event-store';
import { raise } from '@avantan/http';
import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { readUpload, type UploadFiles } from '../read-upload';

/** Applies an operator's seats, roll and choices: all of them, or none. */
export class ImportFiles extends Command<ImportReply> {
  constructor(
    readonly counselling: string,
    readonly files: UploadFiles,
    readonly actor: Actor,
    /** Answers as the import would, and applies nothing. */
    readonly checkOnly = false,
  ) {
    super();
  }
}

@CommandHandler(ImportFiles)
export class ImportFilesHandler implements ICommandHandler<ImportFiles> {
  constructor(private readonly store: EventStore) {}

  async execute({ counselling: id, files, actor, checkOnly }: ImportFiles): Promise<ImportReply> {
    // Parsing is the slow part, so it happens before the lock. The decision under the lock checks everything afresh.
    const before = await this.store.counselling(id);
    const enrolled = files.choices ? await applicantIds(this.store.db, id) : [];
    const { upload, warnings } = await readUpload(files, before, enrolled);

    return this.store.write({ counselling: id, mode: 'exclusive' }, async (writer) => {
      const { counselling, trx } = writer;
      const decision = importMarket(counselling, await readRoll(trx, id, counselling.version), upload);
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
      await writer.appendChanges(decision.changes, { actor, isInBulk: true });
      return reply;
    });
  }
}
