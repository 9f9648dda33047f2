import { randomUUID, webcrypto } from 'node:crypto';
import { jwtVerify, SignJWT } from 'jose';
import { type Principal, principalSchema } from './principal';

const ISSUER = 'avantan';
const SHORTEST_SECRET = 32;

/** Signs and checks bearer tokens with one secret. */
export class Tokens {
  private readonly key: Promise<webcrypto.CryptoKey>;

  constructor(secret: string) {
    if (secret.length < SHORTEST_SECRET)
      throw new Error(`The token key must have at least ${SHORTEST_SECRET} characters.`);
    const algorithm = { name: 'HMAC', hash: 'SHA-256' };
    this.key = webcrypto.subtle.importKey('raw', Buffer.from(secret), algorithm, false, ['sign', 'verify']);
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

  /** From an `Authorization` header. Undefined if the token is missing, expired or not ours. */
  async principalOf(authorization: string | undefined): Promise<Principal | undefined> {
    const token = /^Bearer +(\S+)$/i.exec(authorization ?? '')?.[1];
    if (!token) return undefined;
    const checks = { algorithms: ['HS256'], issuer: ISSUER, audience: ISSUER, requiredClaims: ['exp'] };
    const verified = await jwtVerify(token, await this.key, checks).catch(() => undefined);
    return verified && principalSchema.safeParse({ ...verified.payload, subject: verified.payload.sub }).data;
  }
}
