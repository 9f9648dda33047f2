import { setTimeout as sleep } from 'node:timers/promises';
import { Tokens } from '@avantan/access';
import { EventStore } from '@avantan/event-store';
import { raise } from '@avantan/http';
import { LONGEST_ID } from '@avantan/market';
import { type CodeRequest, readChannels, SignInCodes } from '@avantan/messages';
import { setting } from '@avantan/service';
import { Controller, Header, HttpCode, Post, Req } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import { z } from 'zod';

const SESSION_SECONDS = 12 * 60 * 60;
/** In milliseconds. Every answer takes this long, which hides the little more that is done for someone on the roll. */
const ANSWER_TIME = 200;

const ASKING = z.object({
  applicant: z
    .string()
    .trim()
    .min(1)
    .max(2 * LONGEST_ID)
    .regex(/^\P{Cc}*$/u),
});
const SIGNING_IN = z.object({
  requests: z
    .array(z.string().regex(/^[\da-f]{32}$/))
    .min(1)
    .max(10),
  code: z.string().max(100),
});

type Request = FastifyRequest<{ Params: { counselling: string } }>;

/** Signs an applicant in by her id and a code that is sent to her. No answer tells who is on the roll. */
@Controller('counsellings/:counselling')
export class CodesController {
  private readonly codes: SignInCodes;

  constructor(
    private readonly store: EventStore,
    private readonly tokens: Tokens,
  ) {
    this.codes = new SignInCodes(store.db, setting('AVANTAN_TOKEN_KEY'));
  }

  @Post('codes')
  @HttpCode(202)
  @Header('cache-control', 'no-store')
  async ask(@Req() { caller, params, body }: Request): Promise<CodeRequest> {
    const { id } = await caller.counselling(params.counselling);
    const { applicant } = ASKING.safeParse(body).data ?? badBody('{ "applicant": "<her id on the roll>" }');
    const channels = (await readChannels(this.store.db)).flatMap((one) => (one.isRunning ? [one.channel] : []));
    if (channels.length === 0)
      raise({ code: 'INVALID_STATE', message: 'No notifier is running, so no code can be sent.' });
    return evenly(this.codes.ask(id, applicant, channels));
  }

  @Post('sign-in')
  @HttpCode(200)
  @Header('cache-control', 'no-store')
  async signIn(@Req() { caller, params, body }: Request): Promise<{ token: string; expiresAt: string }> {
    const { id: counselling } = await caller.counselling(params.counselling);
    const { requests, code } =
      SIGNING_IN.safeParse(body).data ?? badBody('{ "requests": [<1 to 10 that /codes gave>], "code": "<digits>" }');
    const applicant =
      (await evenly(this.codes.redeem(counselling, requests, code))) ??
      raise({
        code: 'UNAUTHENTICATED',
        message: 'This code is wrong, used, expired or out of tries. Ask for another.',
      });
    return {
      token: await this.tokens.issue(
        { role: 'applicant', subject: applicant, counselling, applicant },
        SESSION_SECONDS,
      ),
      expiresAt: new Date(Date.now() + SESSION_SECONDS * 1000).toISOString(),
    };
  }
}

async function evenly<T>(work: Promise<T>): Promise<T> {
  return (await Promise.all([work, sleep(ANSWER_TIME)]))[0];
}

function badBody(shape: string): never {
  return raise({ code: 'BAD_USER_INPUT', message: `The body must be JSON, as in ${shape}.` });
}
