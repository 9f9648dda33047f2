import { Tokens } from '@avantan/access';
import { EventStore } from '@avantan/event-store';
import { JobQueues } from '@avantan/job-queue';
import { Notary } from '@avantan/notary';
import { type DynamicModule, Module } from '@nestjs/common';
import { CqrsModule } from '@nestjs/cqrs';
import { ActOnApplicationsHandler } from './commands/act-on-applications';
import { AdvanceRoundsHandler } from './commands/advance-rounds';
import { AnnulRoundHandler } from './commands/annul-round';
import { ChangeCounsellingHandler } from './commands/change-counselling';
import { ImportFilesHandler } from './commands/import-files';
import { MarkStepHandler } from './commands/mark-step';
import { ReleaseUnconfirmedHandler } from './commands/release-unconfirmed';
import { CommandsController } from './commands.controller';
import { FilesController } from './files.controller';
import { Relay } from './relay';
import { RoundKeeper } from './round-keeper';

interface Parts {
  readonly tokens: Tokens;
  readonly notary: Notary;
  readonly store: EventStore;
  readonly queues: JobQueues;
  readonly relay: Relay;
}

@Module({
  imports: [CqrsModule.forRoot()],
  controllers: [CommandsController, FilesController],
  providers: [
    ActOnApplicationsHandler,
    AdvanceRoundsHandler,
    AnnulRoundHandler,
    ChangeCounsellingHandler,
    ImportFilesHandler,
    MarkStepHandler,
    ReleaseUnconfirmedHandler,
    RoundKeeper,
  ],
})
export class ApplicationsModule {
  static with({ tokens, notary, store, queues, relay }: Parts): DynamicModule {
    return {
      module: ApplicationsModule,
      providers: [
        { provide: Tokens, useValue: tokens },
        { provide: Notary, useValue: notary },
        { provide: EventStore, useValue: store },
        { provide: JobQueues, useValue: queues },
        { provide: Relay, useValue: relay },
      ],
    };
  }
}
