import { type Principal, Tokens } from '@avantan/access';
import { COUNSELLING_ID, isStorable } from '@avantan/counselling';
import { EventStore, readHistory } from '@avantan/event-store';
import { raise } from '@avantan/http';
import { logger } from '@avantan/service';
import { Controller, Get, Req, Res } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { type Identity, IdentityProvider } from './identity-provider';

const COOKIE = 'avantan-sign-in';
const ATTEMPT_SECONDS = 15 * 60;
const SESSION_SECONDS = 12 * 60 * 60;

type Outcome = { readonly token: string } | { readonly failure: 'PROVIDER' | 'REFUSED' | 'UNKNOWN' };

/** Ends where a sign-in link begins: at the portal, with a token of ours in the fragment, which no server is sent. */
@Controller('oidc')
export class OidcController {
  constructor(
    private readonly provider: IdentityProvider,
    private readonly tokens: Tokens,
    private readonly store: EventStore,
  ) {}

  /** With `?counselling=` for an applicant, and without for an operator. */
  @Get('start')
  async start(@Req() { query }: FastifyRequest, @Res() reply: FastifyReply): Promise<void> {
    this.expectProvider();
    const { counselling = '' } = query as { counselling?: string };
    if (counselling && !COUNSELLING_ID.test(counselling)) return this.end(reply, '', { failure: 'UNKNOWN' });
    const begun = await this.provider.begin().catch(noteFailure);
    if (!begun) return this.end(reply, counselling, { failure: 'PROVIDER' });
    const { verifier, state, nonce } = begun.attempt;
    await this.redirect(reply, begun.url.href, [verifier, state, nonce, counselling].join('.'));
  }

  @Get('callback')
  async callback(@Req() { headers, url }: FastifyRequest, @Res() reply: FastifyReply): Promise<void> {
    this.expectProvider();
    const kept = new RegExp(`(?:^|; )${COOKIE}=([\\w.-]+)`).exec(headers.cookie ?? '')?.[1] ?? '';
    const [verifier, state, nonce, counselling = ''] = kept.split('.');
    if (!verifier || !state || !nonce) return this.end(reply, '', { failure: 'REFUSED' });

    const query = url.replace(/^[^?]*/, '');
    const identity = await this.provider.finish(query, { verifier, state, nonce }).catch(noteFailure);
    if (!identity) return this.end(reply, counselling, { failure: 'REFUSED' });
    const principal = await this.principalFor(identity, counselling);
    if (!principal) return this.end(reply, counselling, { failure: 'UNKNOWN' });
    await this.end(reply, counselling, { token: await this.tokens.issue(principal, SESSION_SECONDS) });
  }

  private async principalFor(identity: Identity, counselling: string): Promise<Principal | undefined> {
    const { subject, applicant, isOperator } = identity;
    if (!counselling) return isOperator ? { role: 'operator', subject } : undefined;
    if (!applicant || !isStorable(applicant)) return undefined;
    const { version } = await this.store.counselling(counselling);
    const { events } = await readHistory(this.store.db, counselling, applicant, version);
    return events.length > 0 ? { role: 'applicant', subject: applicant, counselling, applicant } : undefined;
  }

  private expectProvider(): void {
    if (!this.provider.isSetUp) raise({ code: 'NOT_FOUND', message: 'This server has no identity provider.' });
  }

  private end(reply: FastifyReply, counselling: string, outcome: Outcome): Promise<void> {
    const fragment = new URLSearchParams('token' in outcome ? outcome : { ...outcome, counselling });
    return this.redirect(reply, `/portal/sign-in#${fragment.toString()}`, '');
  }

  private async redirect(reply: FastifyReply, url: string, attempt: string): Promise<void> {
    const secure = this.provider.settings!.callback.protocol === 'https:' ? '; Secure' : '';
    const attributes = `Path=/oidc; Max-Age=${attempt ? ATTEMPT_SECONDS : 0}; HttpOnly; SameSite=Lax${secure}`;
    await reply
      .headers({ 'set-cookie': `${COOKIE}=${attempt}; ${attributes}`, 'cache-control': 'no-store' })
      .redirect(url, 303);
  }
}

function noteFailure(error: unknown): undefined {
  logger.warn({ err: error }, 'a sign-in through the identity provider failed');
}
