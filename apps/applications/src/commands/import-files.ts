import { EventStore } from '@avantan/event-store';
import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { applyUpload, type UploadOrder, type UploadReply } from '../import/apply-upload';
import { withProgress } from '../import/with-progress';

/** Applies an operator's seats, roll and choices: all of them, or none. */
export class ImportFiles extends Command<UploadReply> {
  constructor(readonly order: UploadOrder) {
    super();
  }
}

@CommandHandler(ImportFiles)
export class ImportFilesHandler implements ICommandHandler<ImportFiles> {
  constructor(private readonly store: EventStore) {}

  execute({ order }: ImportFiles): Promise<UploadReply> {
    return withProgress(this.store.db, order.counselling, (report) => applyUpload(this.store, order, report));
  }
}
