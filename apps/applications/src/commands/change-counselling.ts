import {
  type CounsellingCommand,
  type CounsellingReply,
  decideOnCounselling,
  type Instant,
  needsRoll,
  roundNumbered,
} from '@avantan/counselling';
import { type Actor, EventStore, readRoll } from '@avantan/event-store';
import { raise } from '@avantan/http';
import { resolveRulebook } from '@avantan/market-files';
import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { RoundKeeper } from '../round-keeper';

/** An operator's command on a counselling, its policy or its rounds. */
export class ChangeCounselling extends Command<CounsellingReply> {
  constructor(
    readonly command: CounsellingCommand,
    readonly actor: Actor,
    readonly notAfter?: Instant,
  ) {
    super();
  }
}

@CommandHandler(ChangeCounselling)
export class ChangeCounsellingHandler implements ICommandHandler<ChangeCounselling> {
  constructor(
    private readonly store: EventStore,
    private readonly keeper: RoundKeeper,
  ) {}

  async execute({ command, actor, notAfter }: ChangeCounselling): Promise<CounsellingReply> {
    const id = command.counselling;
    const reply = await this.store.write({ counselling: id, mode: 'exclusive', notAfter }, async (writer) => {
      const { counselling, trx, now } = writer;
      const roll = needsRoll(counselling, command)
        ? (await readRoll(trx, counselling.id, counselling.version, { withLists: false })).all()
        : [];
      const decision = decideOnCounselling(counselling, command, now, roll, resolveRulebook);
      if (decision.kind === 'refused') raise(decision);

      const { event } = decision;
      await writer.appendDecided(event, { actor });
      return { round: ('round' in event && roundNumbered(writer.recorded, event.round)) || null };
    });
    this.keeper.nudge(id);
    return reply;
  }
}
