import { PassThrough, Readable } from 'node:stream';
import { type ImportReply, noSuchRound, roundNumbered } from '@avantan/counselling';
import { EventStore } from '@avantan/event-store';
import { raise } from '@avantan/http';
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
  ) {}

  /** `check` answers as `import` would, and applies nothing. */
  @Post(['import', 'check'])
  @HttpCode(200)
  async import(
    @Param('counselling') id: string,
    @Req() { caller, headers, raw, routeOptions }: FastifyRequest,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<ImportReply | Refused['answer']> {
    await caller.counselling(id);

    // The client destroys a body that it cannot finish sending. That must not cut the caller off from the reason.
    const body = raw.pipe(new PassThrough());
    raw.once('error', (error) => body.destroy(error));
    const step = routeOptions.url!.endsWith('/check') ? 'check' : 'import';
    return this.applications
      .import(caller, id, headers['content-type'], body, step)
      .catch((error: unknown) => {
        // The answer to refused files also says how their columns were taken.
        if (!(error instanceof Refused) || error.code !== 'BAD_USER_INPUT') throw error;
        void reply.status(400);
        return error.answer;
      })
      .finally(() => raw.unpipe().resume());
  }

  @Get('rounds/:round/export')
  async export(
    @Param('counselling') id: string,
    @Param('round', ParseIntPipe) number: number,
    @Query('anonymous', new DefaultValuePipe(false), ParseBoolPipe) anonymous: boolean,
    @Req() { caller }: FastifyRequest,
  ): Promise<StreamableFile> {
    const round = roundNumbered(await caller.counselling(id), number) ?? raise(noSuchRound(number));
    if (round.state !== 'PUBLISHED') {
      raise({
        code: 'INVALID_STATE',
        message: `Round ${number} is ${round.state}. Only a published round can be exported.`,
      });
    }
    const granted = await this.projections.granted(id, round);
    const files = await roundFiles(this.store.db, { counselling: id, round, granted, anonymous });
    return new StreamableFile(Readable.from(zip(files)), {
      type: 'application/zip',
      disposition: `attachment; filename="${id}-round-${number}.zip"`,
    });
  }
}
