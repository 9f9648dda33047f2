import { EventStore } from '@avantan/event-store';
import { raise } from '@avantan/http';
import { readLogo } from '@avantan/people';
import { Controller, Get, Param, Query, Req, Res } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { logoIn } from './logo';

@Controller('counsellings/:counselling')
export class LogoController {
  constructor(private readonly store: EventStore) {}

  /** `Profile.logo` gives a path whose `v` changes with the image. */
  @Get('logo')
  async logo(
    @Param('counselling') id: string,
    @Query('v') version: string | undefined,
    @Req() { caller }: FastifyRequest,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    await caller.counselling(id);
    const url = await readLogo(this.store.db, id);
    const { type, bytes } = logoIn(url ?? raise({ code: 'NOT_FOUND', message: 'This counselling has no logo.' }));
    const kept = version ? 'public, max-age=31536000, immutable' : 'no-cache';
    await reply
      .headers({ 'content-type': type, 'cache-control': kept, 'x-content-type-options': 'nosniff' })
      .send(bytes);
  }
}
