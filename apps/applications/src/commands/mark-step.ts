import {
  type Application,
  type Author,
  type Confirmation,
  type Instant,
  markStep,
  type StepCommand,
} from '@avantan/counselling';
import { batches } from '@avantan/database';
import { type Actor, EventStore, historyIn, readStreams } from '@avantan/event-store';
import { COMMANDS_IN_A_BATCH, raise } from '@avantan/http';
import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';

/** Confirms or undoes a step for all of some applicants, or for none. */
export class MarkStep extends Command<Confirmation> {
  constructor(
    readonly command: StepCommand,
    readonly from: { readonly actor: Actor; readonly author: Author },
    readonly notAfter?: Instant,
    /** Where a file named each applicant. */
    readonly placeOf?: (applicant: string) => string,
  ) {
    super();
  }
}

@CommandHandler(MarkStep)
export class MarkStepHandler implements ICommandHandler<MarkStep> {
  constructor(private readonly store: EventStore) {}

  execute({ command, from, notAfter, placeOf }: MarkStep): Promise<Confirmation> {
    const [id, applicants] = [command.counselling, [...new Set(command.applicants)]];
    // PostgreSQL has no room for a lock on each of thousands.
    const locks =
      applicants.length > COMMANDS_IN_A_BATCH
        ? ({ mode: 'exclusive' } as const)
        : ({ mode: 'shared', applicant: applicants } as const);
    return this.store.write({ counselling: id, notAfter, ...locks }, async (writer) => {
      const { counselling, trx } = writer;
      const applications: Application[] = [];
      for (const batch of batches(applicants)) {
        const streams = await readStreams(trx, id, batch);
        applications.push(
          ...batch.map((applicant, at) => historyIn(streams[at]!, applicant, counselling.version).application),
        );
      }
      const decision = markStep(applications, command, counselling, from.author, placeOf);
      if (decision.kind === 'refused') raise(decision);
      await writer.appendChanges(decision.changes, { actor: from.actor }, { note: decision.note });
      return { confirmed: decision.changes.length, unchanged: applicants.length - decision.changes.length };
    });
  }
}
