import { type Action, type Bearer, type Target, Tokens } from '@avantan/access';
import type { WhatWasRead } from '@avantan/converters';
import { type Author, type Confirmation, COUNSELLING_ID, noSuchCounselling, unlessInReach } from '@avantan/counselling';
import { batches } from '@avantan/database';
import { type Actor, EventStore, readHistories } from '@avantan/event-store';
import { raise } from '@avantan/http';
import { readStepFile } from '@avantan/market-files';
import { Findings } from '@avantan/tables';
import { Controller, HttpCode, Param, Post, Req, Res } from '@nestjs/common';
import { CommandBus } from '@nestjs/cqrs';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { actorFor, admit } from './admit';
import { ImportFiles } from './commands/import-files';
import { MarkStep } from './commands/mark-step';
import type { UploadReply } from './import/apply-upload';
import { measured } from './metrics';
import { MARKET_FORM, STEP_FORM, withUploadedForm } from './receive-files';
import { RefusedFiles } from './refused-files';

/** The inner port's routes for uploads. */
@Controller('counsellings/:counselling')
export class FilesController {
  constructor(
    private readonly tokens: Tokens,
    private readonly store: EventStore,
    private readonly commands: CommandBus,
  ) {}

  @Post(['import', 'check'])
  @HttpCode(200)
  async import(
    @Param('counselling') counselling: string,
    @Req() request: FastifyRequest,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<UploadReply | WhatWasRead> {
    const actor = await this.letIn(this.bearerOf(request), 'importFiles', { counselling });
    const checkOnly = request.routeOptions.url!.endsWith('/check');
    return measured(checkOnly ? 'checkFiles' : 'importFiles', () =>
      withUploadedForm(request, MARKET_FORM, (form) =>
        this.commands.execute(
          new ImportFiles({ counselling, form, actor, checkOnly, isAbandoned: () => request.socket.destroyed }),
        ),
      ),
    ).catch((error: unknown) => {
      if (!(error instanceof RefusedFiles)) throw error;
      void reply.status(400);
      return { code: error.code, message: error.message, ...error.soFar };
    });
  }

  @Post('steps/:step/confirm')
  @HttpCode(200)
  async confirm(
    @Param('counselling') counselling: string,
    @Param('step') step: string,
    @Req() request: FastifyRequest,
  ): Promise<Confirmation & { warnings: readonly string[] }> {
    const bearer = this.bearerOf(request);
    await this.letIn(bearer, 'confirmStep', { counselling, step });
    return measured('confirmStep', () =>
      withUploadedForm(request, STEP_FORM, async ({ files, map }) => {
        const findings = new Findings();
        const written = await readStepFile(files.applicants!, findings);
        if (!findings.problems.isEmpty) raise({ code: 'BAD_USER_INPUT', message: findings.problems.list().join('\n') });
        const places = await this.asOnRoll(written, counselling, bearer!.principal);
        const given = { name: 'confirmStep' as const, counselling, step, applicants: [...places.keys()] };
        const marking = new MarkStep(given, admit(given, bearer), undefined, (applicant) => places.get(applicant)!);
        return {
          ...(await this.commands.execute(marking)),
          warnings: [...findings.warnings, ...(map?.takeIdle() ?? [])],
        };
      }),
    );
  }

  /** Unicode can spell one id in two ways. An institute must not learn of a spelling that is not its own holder's. */
  private async asOnRoll(written: Map<string, string>, id: string, author: Author): Promise<Map<string, string>> {
    const counselling = await this.store.counselling(id);
    const spellingsOf = (applicant: string): string[] => [
      ...new Set([applicant, applicant.normalize('NFC'), applicant.normalize('NFD')]),
    ];
    const reached = new Set<string>();
    for (const some of batches(
      [...written.keys()]
        .map(spellingsOf)
        .filter(({ length }) => length > 1)
        .flat(),
    )) {
      for (const { application } of await readHistories(this.store.db, counselling, some, { withLists: false }))
        if (application.version > 0 && !unlessInReach(author, application, counselling)) reached.add(application.id);
    }
    return new Map(
      [...written].map(([one, place]) => [spellingsOf(one).find((spelling) => reached.has(spelling)) ?? one, place]),
    );
  }

  private bearerOf({ headers }: FastifyRequest): Bearer | undefined {
    return this.tokens.bearerOf(headers.authorization);
  }

  /** Before any of the upload is kept. */
  private async letIn(bearer: Bearer | undefined, action: Action, target: Target): Promise<Actor> {
    const [actor, { counselling }] = [actorFor(bearer, action, target), target];
    const exists = COUNSELLING_ID.test(counselling) && (await this.store.counselling(counselling)).version > 0;
    return exists ? actor : raise(noSuchCounselling(counselling));
  }
}
