import { Tokens } from '@avantan/access';
import { COUNSELLING_ID } from '@avantan/counselling';
import { EventStore } from '@avantan/event-store';
import { raise } from '@avantan/http';
import { logger } from '@avantan/service';
import { Controller, Get, Req, Res } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { IdentityProvider } from './identity-provider';
import { claimsFor, principalOf } from './principals';
import { SignInRefusal } from './sign-in-refusal';

const COOKIE = 'avantan-sign-in';
const ATTEMPT_SECONDS = 15 * 60;
const SESSION_SECONDS = 12 * 60 * 60;

/** Ends where a sign-in link begins: at the portal, with a token of ours in the fragment, which no server is sent. */
@Controller('oidc')
export class OidcController {
  constructor(
    private readonly provider: IdentityProvider,
    private readonly tokens: Tokens,
    private readonly store: EventStore,
  ) {}

  /** With `?counselling=` for an applicant, with `&role=institute` too for an officer, and with neither for an operator. */
  @Get('start')
  async start(@Req() { query }: FastifyRequest, @Res() reply: FastifyReply): Promise<void> {
    this.expectProvider();
    const { counselling = '', role } = query as { counselling?: string; role?: string };
    const asked = role === 'institute' ? [role] : [];
    if ((counselling || asked.length > 0) && !COUNSELLING_ID.test(counselling))
      return this.refuse(reply, '', new SignInRefusal('UNKNOWN', 'The address has no sound id of a counselling.'));
    try {
      const { url, attempt } = await this.provider.begin();
      await this.redirect(
        reply,
        url.href,
        [attempt.verifier, attempt.state, attempt.nonce, counselling, ...asked].join('.'),
      );
    } catch (error) {
      await this.refuse(reply, counselling, error, asked[0]);
    }
  }

  @Get('callback')
  async callback(@Req() { headers, url }: FastifyRequest, @Res() reply: FastifyReply): Promise<void> {
    this.expectProvider();
    const kept = new RegExp(`(?:^|; )${COOKIE}=([\\w.-]+)`).exec(headers.cookie ?? '')?.[1] ?? '';
    const [verifier, state, nonce, counselling = '', asked] = kept.split('.');
    if (!verifier || !state || !nonce) {
      const why =
        'The browser has no cookie of this sign-in: it is used, too old, or began at another address than AVANTAN_PUBLIC_URL.';
      return this.refuse(reply, '', new SignInRefusal('REFUSED', why));
    }

    const settings = this.provider.settings!;
    const query = url.replace(/^[^?]*/, '');
    try {
      const role = counselling ? (asked === 'institute' ? asked : 'applicant') : 'operator';
      const identity = await this.provider.finish(query, { verifier, state, nonce }, claimsFor(role, settings));
      const principal = await principalOf(role, identity, settings, counselling, this.store);
      await this.end(reply, { token: await this.tokens.issue(principal, SESSION_SECONDS) });
    } catch (error) {
      await this.refuse(reply, counselling, error, asked);
    }
  }

  private expectProvider(): void {
    if (!this.provider.isSetUp) raise({ code: 'NOT_FOUND', message: 'This server has no identity provider.' });
  }

  private refuse(reply: FastifyReply, counselling: string, error: unknown, role?: string): Promise<void> {
    const { failure, message, details } =
      error instanceof SignInRefusal ? error : new SignInRefusal('PROVIDER', 'The gateway failed.', { err: error });
    logger.warn({ counselling: counselling || undefined, cause: message, ...details }, 'a sign-in was refused');
    return this.end(reply, { failure, counselling, ...(role && { role }) });
  }

  private end(reply: FastifyReply, outcome: Record<string, string>): Promise<void> {
    return this.redirect(reply, `/portal/sign-in#${new URLSearchParams(outcome).toString()}`, '');
  }

  private async redirect(reply: FastifyReply, url: string, attempt: string): Promise<void> {
    const secure = this.provider.settings!.callback.protocol === 'https:' ? '; Secure' : '';
    const attributes = `Path=/oidc; Max-Age=${attempt ? ATTEMPT_SECONDS : 0}; HttpOnly; SameSite=Lax${secure}`;
    await reply
      .headers({ 'set-cookie': `${COOKIE}=${attempt}; ${attributes}`, 'cache-control': 'no-store' })
      .redirect(url, 303);
  }
}
