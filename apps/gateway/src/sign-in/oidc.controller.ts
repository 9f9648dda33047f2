import { type Principal, Tokens } from '@avantan/access';
import { COUNSELLING_ID, isStorable } from '@avantan/counselling';
import { EventStore, readHistory } from '@avantan/event-store';
import { raise } from '@avantan/http';
import { logger } from '@avantan/service';
import { Controller, Get, Req, Res } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { type Identity, IdentityProvider } from './identity-provider';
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

  /** With `?counselling=` for an applicant, and without for an operator. */
  @Get('start')
  async start(@Req() { query }: FastifyRequest, @Res() reply: FastifyReply): Promise<void> {
    this.expectProvider();
    const { counselling = '' } = query as { counselling?: string };
    if (counselling && !COUNSELLING_ID.test(counselling))
      return this.refuse(reply, '', new SignInRefusal('UNKNOWN', 'The address has no sound id of a counselling.'));
    try {
      const { url, attempt } = await this.provider.begin();
      await this.redirect(reply, url.href, [attempt.verifier, attempt.state, attempt.nonce, counselling].join('.'));
    } catch (error) {
      await this.refuse(reply, counselling, error);
    }
  }

  @Get('callback')
  async callback(@Req() { headers, url }: FastifyRequest, @Res() reply: FastifyReply): Promise<void> {
    this.expectProvider();
    const kept = new RegExp(`(?:^|; )${COOKIE}=([\\w.-]+)`).exec(headers.cookie ?? '')?.[1] ?? '';
    const [verifier, state, nonce, counselling = ''] = kept.split('.');
    if (!verifier || !state || !nonce) {
      const why =
        'The browser has no cookie of this sign-in: it is used, too old, or began at another address than AVANTAN_PUBLIC_URL.';
      return this.refuse(reply, '', new SignInRefusal('REFUSED', why));
    }

    const { applicantClaim, roleClaim } = this.provider.settings!;
    const query = url.replace(/^[^?]*/, '');
    try {
      const claim = counselling ? applicantClaim : roleClaim;
      const identity = await this.provider.finish(query, { verifier, state, nonce }, claim);
      const principal = counselling ? await this.asApplicant(identity, counselling) : this.asOperator(identity);
      await this.end(reply, { token: await this.tokens.issue(principal, SESSION_SECONDS) });
    } catch (error) {
      await this.refuse(reply, counselling, error);
    }
  }

  private asOperator({ subject, claim }: Identity): Principal {
    const { roleClaim, operatorRole } = this.provider.settings!;
    if (!operatorRole) throw new SignInRefusal('UNKNOWN', 'AVANTAN_OIDC_OPERATOR_ROLE is not set.');
    if ([claim].flat().includes(operatorRole)) return { role: 'operator', subject };
    throw new SignInRefusal('UNKNOWN', `The claim "${roleClaim}" lacks the role in AVANTAN_OIDC_OPERATOR_ROLE.`);
  }

  private async asApplicant({ claim }: Identity, counselling: string): Promise<Principal> {
    const { applicantClaim } = this.provider.settings!;
    const applicant = typeof claim === 'string' || typeof claim === 'number' ? String(claim) : '';
    if (!applicant || !isStorable(applicant))
      throw new SignInRefusal('UNKNOWN', `The claim "${applicantClaim}" is not one id, as text or a number.`);
    const { version } = await this.store.counselling(counselling);
    const { events } = await readHistory(this.store.db, counselling, applicant, version);
    if (events.length > 0) return { role: 'applicant', subject: applicant, counselling, applicant };
    throw new SignInRefusal('UNKNOWN', `The claim "${applicantClaim}" names nobody on the roll.`);
  }

  private expectProvider(): void {
    if (!this.provider.isSetUp) raise({ code: 'NOT_FOUND', message: 'This server has no identity provider.' });
  }

  private refuse(reply: FastifyReply, counselling: string, error: unknown): Promise<void> {
    const { failure, message, details } =
      error instanceof SignInRefusal ? error : new SignInRefusal('PROVIDER', 'The gateway failed.', { err: error });
    logger.warn({ counselling: counselling || undefined, cause: message, ...details }, 'a sign-in was refused');
    return this.end(reply, { failure, counselling });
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
