import { currentAttempt, nextStep, type RoundEvent } from '@avantan/counselling';
import { BY_SCHEDULE, EventStore, readVerdict } from '@avantan/event-store';
import { logger } from '@avantan/service';
import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';

/** Records all that is due with no command: openings, cut-offs, workers' verdicts and automatic publications. */
export class AdvanceRounds extends Command<void> {
  constructor(readonly counselling: string) {
    super();
  }
}

@CommandHandler(AdvanceRounds)
export class AdvanceRoundsHandler implements ICommandHandler<AdvanceRounds> {
  constructor(private readonly store: EventStore) {}

  async execute({ counselling }: AdvanceRounds): Promise<void> {
    const steps = await this.store.write({ counselling, mode: 'exclusive' }, async (writer) => {
      const taken: RoundEvent[] = [];
      for (;;) {
        const attempt = currentAttempt(writer.recorded);
        const step = nextStep(writer.recorded, writer.now, attempt && (await readVerdict(writer.trx, attempt)));
        if (!step) return taken;
        await writer.append(step, BY_SCHEDULE);
        taken.push(step);
      }
    });
    for (const { type, round } of steps)
      logger[type === 'RoundFailed' ? 'error' : 'info']({ counselling, round }, type);
  }
}
