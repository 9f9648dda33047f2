import { addMember, readStaff, Tokens, useInvitation } from '@avantan/access';
import { transact } from '@avantan/database';
import { EventStore } from '@avantan/event-store';
import { raise } from '@avantan/http';
import { logger } from '@avantan/service';
import { Body, Controller, Header, HttpCode, Post } from '@nestjs/common';
import { z } from 'zod';
import { issueLink, type StaffLink, staffName } from './staff-links';

const DAYS = 180;
const BODY = z.object({ invitation: z.string(), name: z.string() });

const USED = {
  code: 'UNAUTHENTICATED',
  message: 'This invitation has been used, is over a day old, or was replaced when the server last started.',
} as const;

@Controller('staff')
export class FirstOperatorController {
  constructor(
    private readonly tokens: Tokens,
    private readonly store: EventStore,
  ) {}

  /** Takes the invitation that `serve` printed. It is spent only if she gets her link. */
  @Post('first')
  @HttpCode(200)
  @Header('cache-control', 'no-store')
  async first(@Body() body: unknown): Promise<Omit<StaffLink, 'member'>> {
    const given = BODY.safeParse(body).data ?? raise({ code: 'BAD_USER_INPUT', message: 'Send invitation and name.' });
    const name = staffName(given.name);
    const { token, expiresAt } = await transact(this.store.db, async (trx) => {
      if (!(await useInvitation(trx, given.invitation))) raise(USED);
      const returning = (await readStaff(trx, null)).find((member) => member.name === name);
      const member = returning ?? (await addMember(trx, { name, counselling: null, institute: null, addedBy: null }));
      return issueLink(trx, this.tokens, member, DAYS);
    });
    logger.info({ operator: name }, 'the invitation was used');
    return { token, expiresAt };
  }
}
