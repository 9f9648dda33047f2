import { createHash, randomUUID, webcrypto } from 'node:crypto';
import { jwtVerify, SignJWT } from 'jose';
import { type Principal, principalSchema } from './principal';

const ISSUER = 'avantan';
const SHORTEST_SECRET = 32;
const CHECKS = { algorithms: ['HS256'], issuer: ISSUER, audience: ISSUER, requiredClaims: ['exp'] };

/** What a sound token says. `issuedAt` is in seconds, as in its `iat`. */
export interface Claims {
  readonly principal: Principal;
  readonly issuedAt?: number;
}

export interface Bearer extends Claims {
  readonly tokenId: string;
}

/** Gives undefined for a token that it does not vouch for. */
export type Verifier = (token: string) => Promise<Claims | undefined>;

interface Options {
  /** Asked in turn about a token that the secret did not sign. */
  readonly others?: readonly Verifier[];
  readonly isRevoked?: (bearer: Bearer) => boolean;
}

/** Signs bearer tokens with one secret, and checks them. */
export class Tokens {
  private readonly key: Promise<webcrypto.CryptoKey>;
  private readonly verifiers: readonly Verifier[];

  constructor(
    secret: string,
    private readonly options: Options = {},
  ) {
    this.key = keyFrom(secret);
    this.verifiers = [signedWith(secret), ...(options.others ?? [])];
  }

  async issue({ subject, ...claims }: Principal, seconds: number): Promise<string> {
    return new SignJWT(claims)
      .setProtectedHeader({ alg: 'HS256' })
      .setIssuer(ISSUER)
      .setAudience(ISSUER)
      .setSubject(subject)
      .setJti(randomUUID())
      .setIssuedAt()
      .setExpirationTime(Math.floor(Date.now() / 1000) + seconds)
      .sign(await this.key);
  }

  /** From an `Authorization` header. Undefined if the token is missing, expired, revoked or not ours. */
  async bearerOf(authorization: string | undefined): Promise<Bearer | undefined> {
    const token = /^Bearer +(\S+)$/i.exec(authorization ?? '')?.[1];
    if (!token) return undefined;
    for (const verify of this.verifiers) {
      const claims = await verify(token);
      if (!claims) continue;
      const bearer = { ...claims, tokenId: tokenIdOf(token) };
      return this.options.isRevoked?.(bearer) ? undefined : bearer;
    }
    return undefined;
  }

  async principalOf(authorization: string | undefined): Promise<Principal | undefined> {
    return (await this.bearerOf(authorization))?.principal;
  }
}

export function signedWith(secret: string): Verifier {
  const key = keyFrom(secret);
  return async (token) => {
    const { payload } = (await jwtVerify(token, await key, CHECKS).catch(() => undefined)) ?? {};
    const principal = payload && principalSchema.safeParse({ ...payload, subject: payload.sub }).data;
    return principal && { principal, issuedAt: payload.iat };
  };
}

/** A digest of the signed part alone, since one signature can be spelled in several ways. */
export function tokenIdOf(token: string): string {
  return createHash('sha256')
    .update(token.slice(0, token.lastIndexOf('.')))
    .digest('base64url');
}

function keyFrom(secret: string): Promise<webcrypto.CryptoKey> {
  if (secret.length < SHORTEST_SECRET)
    throw new Error(`The token key must have at least ${SHORTEST_SECRET} characters.`);
  const algorithm = { name: 'HMAC', hash: 'SHA-256' };
  return webcrypto.subtle.importKey('raw', Buffer.from(secret), algorithm, false, ['sign', 'verify']);
}
