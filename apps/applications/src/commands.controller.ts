import { type Action, NOT_SIGNED_IN, type Principal, type Target, Tokens, unlessPermitted } from '@avantan/access';
import {
  commandSchema,
  COUNSELLING_ID,
  type CounsellingReply,
  type ImportReply,
  isApplicationCommand,
  noSuchCounselling,
  type Receipt,
} from '@avantan/counselling';
import { databaseTime } from '@avantan/database';
import { type Actor, EventStore } from '@avantan/event-store';
import { raise, raiseAny } from '@avantan/http';
import { Body, Controller, Get, Headers, HttpCode, Param, Post, Req } from '@nestjs/common';
import { CommandBus } from '@nestjs/cqrs';
import type { FastifyRequest } from 'fastify';
import { ActOnApplication } from './commands/act-on-application';
import { AnnulRound } from './commands/annul-round';
import { ChangeCounselling } from './commands/change-counselling';
import { ImportFiles } from './commands/import-files';
import { measured } from './metrics';
import { withUploadedFiles } from './receive-files';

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
    await databaseTime(this.store.db);
    return { status: 'ok' };
  }

  @Post('commands')
  @HttpCode(200)
  async command(
    @Body() body: unknown,
    @Headers('authorization') authorization?: string,
  ): Promise<Receipt | CounsellingReply> {
    const principal = (await this.tokens.principalOf(authorization)) ?? raise(NOT_SIGNED_IN);
    const { data: command, error } = commandSchema.safeParse(body);
    if (!command) {
      const issues = error.issues.slice(0, 10).map(({ path, message }) => `${path.join('.')}: ${message}`);
      return raise({ code: 'BAD_USER_INPUT', message: issues.join('\n') });
    }
    return measured<Receipt | CounsellingReply>(command.name, () => {
      const actor = actorFor(principal, command.name, command);
      if (command.name === 'annulRound') return this.commands.execute(new AnnulRound(command, actor));
      return isApplicationCommand(command)
        ? this.commands.execute(new ActOnApplication(command, actor))
        : this.commands.execute(new ChangeCounselling(command, actor));
    });
  }

  @Post(['counsellings/:counselling/import', 'counsellings/:counselling/check'])
  @HttpCode(200)
  async import(@Param('counselling') counselling: string, @Req() request: FastifyRequest): Promise<ImportReply> {
    const principal = (await this.tokens.principalOf(request.headers.authorization)) ?? raise(NOT_SIGNED_IN);
    const actor = actorFor(principal, 'importFiles', { counselling });
    const exists = COUNSELLING_ID.test(counselling) && (await this.store.counselling(counselling)).version > 0;
    if (!exists) raise(noSuchCounselling(counselling));
    const checkOnly = request.routeOptions.url!.endsWith('/check');
    return measured(checkOnly ? 'checkFiles' : 'importFiles', () =>
      withUploadedFiles(request, (files) =>
        this.commands.execute(new ImportFiles(counselling, files, actor, checkOnly)),
      ),
    );
  }
}

function actorFor(principal: Principal, action: Action, target: Target): Actor {
  raiseAny(unlessPermitted(principal, action, target));
  return { role: principal.role, subject: principal.subject };
}
