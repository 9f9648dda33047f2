import { Tokens } from '@avantan/access';
import type { WhatWasRead } from '@avantan/converters';
import {
  COUNSELLING_ID,
  type CounsellingReply,
  isApplicationCommand,
  noSuchCounselling,
  type Receipt,
} from '@avantan/counselling';
import { checkWritable } from '@avantan/database';
import { EventStore } from '@avantan/event-store';
import { type BatchAnswer, commandBatchSchema, NOT_AFTER, raise, refusalIn } from '@avantan/http';
import { Body, Controller, Get, Headers, HttpCode, Param, Post, Req, Res } from '@nestjs/common';
import { CommandBus } from '@nestjs/cqrs';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { z } from 'zod';
import { actorFor, admit, admitAct, parsed } from './admit';
import { type Act, ActOnApplications, type Outcome } from './commands/act-on-applications';
import { AnnulRound } from './commands/annul-round';
import { ChangeCounselling } from './commands/change-counselling';
import { ImportFiles, type UploadReply } from './commands/import-files';
import { measured } from './metrics';
import { withUploadedForm } from './receive-files';
import { RefusedFiles } from './refused-files';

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
  ): Promise<Receipt | CounsellingReply> {
    const { command, actor } = admit(body, this.tokens.bearerOf(authorization));
    const notAfter = parsed(NOT_AFTER_SCHEMA, until);
    return measured<Receipt | CounsellingReply>(command.name, async () => {
      if (command.name === 'annulRound') return this.commands.execute(new AnnulRound(command, actor, notAfter));
      if (!isApplicationCommand(command)) return this.commands.execute(new ChangeCounselling(command, actor, notAfter));
      const [outcome] = await this.commands.execute(
        new ActOnApplications(command.counselling, [{ command, actor }], notAfter),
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
    return answers.map((answer) => ('code' in answer ? { code: answer.code, message: answer.message } : answer));
  }

  @Post(['counsellings/:counselling/import', 'counsellings/:counselling/check'])
  @HttpCode(200)
  async import(
    @Param('counselling') counselling: string,
    @Req() request: FastifyRequest,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<UploadReply | WhatWasRead> {
    const actor = actorFor(this.tokens.bearerOf(request.headers.authorization), 'importFiles', { counselling });
    const exists = COUNSELLING_ID.test(counselling) && (await this.store.counselling(counselling)).version > 0;
    if (!exists) raise(noSuchCounselling(counselling));
    const checkOnly = request.routeOptions.url!.endsWith('/check');
    return measured(checkOnly ? 'checkFiles' : 'importFiles', () =>
      withUploadedForm(request, (form) =>
        this.commands.execute(new ImportFiles(counselling, form, actor, checkOnly, () => request.socket.destroyed)),
      ),
    ).catch((error: unknown) => {
      if (!(error instanceof RefusedFiles)) throw error;
      void reply.status(400);
      return { code: error.code, message: error.message, ...error.soFar };
    });
  }
}

function receiptIn(outcome: Outcome): Receipt {
  return 'code' in outcome ? raise(outcome) : outcome;
}
