import { Tokens } from '@avantan/access';
import {
  type Confirmation,
  type CounsellingReply,
  isApplicationCommand,
  type Receipt,
  type ReleaseCounts,
} from '@avantan/counselling';
import { checkWritable } from '@avantan/database';
import { EventStore } from '@avantan/event-store';
import { type BatchAnswer, commandBatchSchema, faultOf, NOT_AFTER, raise, refusalIn } from '@avantan/http';
import { Body, Controller, Get, Headers, HttpCode, Post } from '@nestjs/common';
import { CommandBus } from '@nestjs/cqrs';
import { z } from 'zod';
import { admit, admitAct, parsed } from './admit';
import { type Act, ActOnApplications, type Outcome } from './commands/act-on-applications';
import { AnnulRound } from './commands/annul-round';
import { ChangeCounselling } from './commands/change-counselling';
import { MarkStep } from './commands/mark-step';
import { ReleaseUnconfirmed } from './commands/release-unconfirmed';
import { measured } from './metrics';

type Reply = Receipt | CounsellingReply | Confirmation | ReleaseCounts;

const NOT_AFTER_SCHEMA = z.iso.datetime({ precision: 3 }).optional();

/** The inner port. It trusts no gateway: each request carries its caller's own token, which is checked again here. */
@Controller()
export class CommandsController {
  constructor(
    private readonly tokens: Tokens,
    private readonly store: EventStore,
    private readonly commands: CommandBus,
  ) {}

  @Get('health')
  async health(): Promise<{ status: 'ok' }> {
    await checkWritable(this.store.db);
    return { status: 'ok' };
  }

  @Post('commands')
  @HttpCode(200)
  command(
    @Body() body: unknown,
    @Headers('authorization') authorization?: string,
    @Headers(NOT_AFTER) until?: string,
  ): Promise<Reply> {
    const { command, actor, author } = admit(body, this.tokens.bearerOf(authorization));
    const notAfter = parsed(NOT_AFTER_SCHEMA, until);
    return measured<Reply>(command.name, async () => {
      if (command.name === 'annulRound') return this.commands.execute(new AnnulRound(command, actor, notAfter));
      if (command.name === 'releaseUnconfirmed')
        return this.commands.execute(new ReleaseUnconfirmed(command, actor, notAfter));
      if ('applicants' in command) return this.commands.execute(new MarkStep(command, { actor, author }, notAfter));
      if (!isApplicationCommand(command)) return this.commands.execute(new ChangeCounselling(command, actor, notAfter));
      const [outcome] = await this.commands.execute(
        new ActOnApplications(command.counselling, [{ command, actor, author }], notAfter),
      );
      return receiptIn(outcome!);
    });
  }

  @Post('commands/batch')
  @HttpCode(200)
  async batch(@Body() body: unknown, @Headers(NOT_AFTER) until?: string): Promise<BatchAnswer[]> {
    const { counselling, commands } = parsed(commandBatchSchema, body);
    const notAfter = parsed(NOT_AFTER_SCHEMA, until);
    const admitted = commands.map(({ command, authorization }) =>
      admitAct({ ...command, counselling }, this.tokens.bearerOf(authorization)),
    );
    const acts = admitted.filter((one) => 'command' in one);
    const outcomes = acts.length > 0 ? this.commands.execute(new ActOnApplications(counselling, acts, notAfter)) : [];
    const receiptOf = (act: Act): Promise<Receipt> =>
      measured(act.command.name, async () => receiptIn((await outcomes)[acts.indexOf(act)]!));
    const answers = await Promise.all(
      admitted.map(async (one) => ('command' in one ? receiptOf(one).catch(refusalIn) : one)),
    );
    return answers.map((answer) => ('code' in answer ? faultOf(answer) : answer));
  }
}

function receiptIn(outcome: Outcome): Receipt {
  return 'code' in outcome ? raise(outcome) : outcome;
}
