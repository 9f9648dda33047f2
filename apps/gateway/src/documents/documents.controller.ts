import { type Counselling, roundNumbered } from '@avantan/counselling';
import { EventStore, readSeatStatus } from '@avantan/event-store';
import { raise } from '@avantan/http';
import { quote, shownStatus } from '@avantan/market';
import { Controller, Get, Param, Req, Res } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { Prospectuses } from './prospectuses';
import { type Document, documentOf, sendDocument } from './document';
import { PerVersion } from './per-version';

/** What everyone asks for at once, on the last night and on result day. Each is made once, and is the same whoever asks. */
@Controller('counsellings/:counselling')
export class DocumentsController {
  private readonly documents = new PerVersion<Document>();

  constructor(
    private readonly store: EventStore,
    private readonly prospectuses: Prospectuses,
  ) {}

  @Get('prospectus.json')
  async prospectus(
    @Param('counselling') id: string,
    @Req() { caller }: FastifyRequest,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const counselling = await caller.counselling(id);
    const make = (): Promise<Document> => this.prospectuses.of(counselling).then(documentOf);
    await sendDocument(reply, await this.documents.of(counselling, 'prospectus', make));
  }

  @Get('rounds/:round/seat-status.json')
  async seatStatus(
    @Param('counselling') id: string,
    @Param('round') number: string,
    @Req() { caller }: FastifyRequest,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const counselling = await caller.counselling(id);
    const round = /^\d+$/.test(number) ? roundNumbered(counselling, Number(number)) : undefined;
    if (round?.state !== 'PUBLISHED') raise({ code: 'NOT_FOUND', message: `Round ${quote(number)} is not published.` });
    const make = (): Promise<Document> => this.shownStatuses(counselling, round.cutOff!).then(documentOf);
    await sendDocument(reply, await this.documents.of(counselling, `round ${round.number}`, make));
  }

  private async shownStatuses({ id, policy }: Counselling, cutOff: number): Promise<object[]> {
    return (await readSeatStatus(this.store.db, id, cutOff)).map((status) => {
      const shown = shownStatus(status, policy.hideRanksBelow ?? 0);
      return { ...shown, inherited: shown.inherited ?? null, onlyFor: undefined };
    });
  }
}
