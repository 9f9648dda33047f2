import { PassThrough, Readable } from 'node:stream';
import { type Confirmation, type ImportReply, noSuchRound, roundNumbered } from '@avantan/counselling';
import { EventStore } from '@avantan/event-store';
import { raise } from '@avantan/http';
import { Notary } from '@avantan/notary';
import { Projections } from '@avantan/projections';
import {
  Controller,
  DefaultValuePipe,
  Get,
  HttpCode,
  Param,
  ParseBoolPipe,
  ParseIntPipe,
  Post,
  Query,
  Req,
  Res,
  StreamableFile,
} from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { ApplicationsClient } from '../applications-client';
import { Refused } from '../forwarding/copies';
import { roundFiles } from './round-files';
import { zip } from './zip';

/** Files are too large for GraphQL, so they have routes of their own. */
@Controller('counsellings/:counselling')
export class FilesController {
  constructor(
    private readonly store: EventStore,
    private readonly applications: ApplicationsClient,
    private readonly projections: Projections,
    private readonly notary: Notary,
  ) {}

  /** `check` answers as `import` would, and applies nothing. */
  @Post(['import', 'check'])
  @HttpCode(200)
  import(
    @Param('counselling') id: string,
    @Req() request: FastifyRequest,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<ImportReply | Refused['answer']> {
    const route = request.routeOptions.url!.endsWith('/check') ? 'check' : 'import';
    return this.passOn<ImportReply>(request, id, route).catch((error: unknown) => {
      // The answer to refused files also says how their columns were taken.
      if (!(error instanceof Refused) || error.code !== 'BAD_USER_INPUT') throw error;
      void reply.status(400);
      return error.answer;
    });
  }

  @Post('steps/:step/confirm')
  @HttpCode(200)
  confirm(
    @Param('counselling') id: string,
    @Param('step') step: string,
    @Req() request: FastifyRequest,
  ): Promise<Confirmation> {
    return this.passOn(request, id, `steps/${encodeURIComponent(step)}/confirm`);
  }

  @Get('rounds/:round/export')
  async export(
    @Param('counselling') id: string,
    @Param('round', ParseIntPipe) number: number,
    @Query('anonymous', new DefaultValuePipe(false), ParseBoolPipe) anonymous: boolean,
    @Req() { caller }: FastifyRequest,
  ): Promise<StreamableFile> {
    const counselling = await caller.counselling(id);
    const round = roundNumbered(counselling, number) ?? raise(noSuchRound(number));
    if (round.state !== 'PUBLISHED') {
      raise({
        code: 'INVALID_STATE',
        message: `Round ${number} is ${round.state}. Only a published round can be exported.`,
      });
    }
    const granted = await this.projections.granted(id, round);
    const keys = await this.notary.publicKeys();
    const files = await roundFiles(this.store.db, { counselling, keys, round, granted, anonymous });
    return new StreamableFile(Readable.from(zip(files)), {
      type: 'application/zip',
      disposition: `attachment; filename="${id}-round-${number}.zip"`,
    });
  }

  private async passOn<Reply>({ caller, headers, raw }: FastifyRequest, id: string, route: string): Promise<Reply> {
    await caller.counselling(id);
    // The client destroys a body that it cannot finish sending. That must not cut the caller off from the reason.
    const body = raw.pipe(new PassThrough());
    raw.once('error', (error) => body.destroy(error));
    return this.applications
      .upload<Reply>(caller, id, route, headers['content-type'], body)
      .finally(() => raw.unpipe().resume());
  }
}
