import { Injectable } from '@nestjs/common';
import * as oidc from 'openid-client';
import { type OidcSettings, oidcSettings } from './oidc-settings';

const TIME_LIMIT_SECONDS = 10;

/** What the browser keeps while she is away at the provider. */
export interface SignInAttempt {
  readonly verifier: string;
  readonly state: string;
  readonly nonce: string;
}

export interface Identity {
  readonly subject: string;
  readonly applicant: string | undefined;
  readonly isOperator: boolean;
}

/** The authority's OpenID Connect provider: the code flow with PKCE, and ID tokens checked against its JWKS. */
@Injectable()
export class IdentityProvider {
  readonly settings: OidcSettings | undefined = oidcSettings();
  private discovered?: Promise<oidc.Configuration>;

  get isSetUp(): boolean {
    return this.settings !== undefined;
  }

  async begin(): Promise<{ url: URL; attempt: SignInAttempt }> {
    const { callback, scope } = this.settings!;
    const attempt = { verifier: oidc.randomPKCECodeVerifier(), state: oidc.randomState(), nonce: oidc.randomNonce() };
    const url = oidc.buildAuthorizationUrl(await this.configuration(), {
      redirect_uri: callback.href,
      scope,
      state: attempt.state,
      nonce: attempt.nonce,
      code_challenge: await oidc.calculatePKCECodeChallenge(attempt.verifier),
      code_challenge_method: 'S256',
      // Computers are shared, and the provider may still remember whoever sat here before.
      prompt: 'login',
    });
    return { url, attempt };
  }

  /** `query` is what the provider sent her back with. Throws unless that proves who she is. */
  async finish(query: string, { verifier, state, nonce }: SignInAttempt): Promise<Identity> {
    const { callback, applicantClaim, roleClaim, operatorRole } = this.settings!;
    const reply = await oidc.authorizationCodeGrant(await this.configuration(), new URL(query, callback), {
      pkceCodeVerifier: verifier,
      expectedState: state,
      expectedNonce: nonce,
    });
    const claims = reply.claims()!;
    const applicant = claims[applicantClaim];
    return {
      subject: claims.sub,
      applicant: typeof applicant === 'string' || typeof applicant === 'number' ? String(applicant) : undefined,
      isOperator: operatorRole !== undefined && [claims[roleClaim]].flat().includes(operatorRole),
    };
  }

  /** Asked for on first use, so that the gateway starts while the provider is down. */
  private configuration(): Promise<oidc.Configuration> {
    const { issuer, clientId, clientSecret } = this.settings!;
    const authentication = clientSecret ? oidc.ClientSecretBasic(clientSecret) : oidc.None();
    const execute = [
      oidc.enableNonRepudiationChecks,
      ...(issuer.protocol === 'http:' ? [oidc.allowInsecureRequests] : []),
    ];
    this.discovered ??= oidc.discovery(issuer, clientId, {}, authentication, { execute, timeout: TIME_LIMIT_SECONDS });
    this.discovered.catch(() => (this.discovered = undefined));
    return this.discovered;
  }
}
