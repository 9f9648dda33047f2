import { type ApplicationCommand, canReturnSeat, decideOnApplication, type Receipt } from '@avantan/counselling';
import { type Actor, EventStore, readHistory, readHoldersAt } from '@avantan/event-store';
import { raise } from '@avantan/http';
import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { earlierReceipt, idempotencyOf } from '../idempotency';

/** A command on one application, from the applicant or from an operator. */
export class ActOnApplication extends Command<Receipt> {
  constructor(
    readonly command: ApplicationCommand,
    readonly actor: Actor,
  ) {
    super();
  }
}

@CommandHandler(ActOnApplication)
export class ActOnApplicationHandler implements ICommandHandler<ActOnApplication> {
  constructor(private readonly store: EventStore) {}

  execute({ command, actor }: ActOnApplication): Promise<Receipt> {
    const { counselling: id, applicant } = command;
    const idempotency = idempotencyOf(command);
    const mode = canReturnSeat(command) ? 'exclusive' : 'shared';

    return this.store.write({ counselling: id, applicant, mode }, async (writer) => {
      const { counselling, trx, now } = writer;
      const { application, events } = await readHistory(trx, id, applicant, counselling.version);
      const repeated = idempotency && earlierReceipt(events, idempotency);
      if (repeated) return repeated;

      const lostAt = canReturnSeat(command) ? application.loss?.seat.programme : undefined;
      const neighbours = lostAt === undefined ? [] : await readHoldersAt(trx, id, lostAt);
      const decision = decideOnApplication(application, command, counselling, neighbours);
      if (decision.kind === 'refused') raise(decision);

      const { event, warnings } = decision;
      const version = application.version + 1;
      const [eventId] = await writer.appendChanges([{ applicant, version, event }], {
        actor,
        warnings,
        ...idempotency,
      });
      return { id: eventId!, version, recordedAt: now, warnings };
    });
  }
}
