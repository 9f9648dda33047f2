import { createHmac, createSecretKey, type KeyObject, randomUUID, timingSafeEqual } from 'node:crypto';
import { SignJWT } from 'jose';
import { z } from 'zod';
import { type Principal, principalSchema } from './principal';

const ISSUER = 'avantan';
const SHORTEST_SECRET = 32;

const claimsSchema = z.looseObject({
  iss: z.literal(ISSUER),
  aud: z.union([z.literal(ISSUER), z.array(z.unknown()).refine((audiences) => audiences.includes(ISSUER))]),
  exp: z.number(),
  nbf: z.number().optional(),
  iat: z.number().optional(),
});

/** What a sound token says. `issuedAt` is in seconds, as in its `iat`. */
export interface Bearer {
  readonly principal: Principal;
  readonly issuedAt?: number;
  readonly tokenId: string;
}

interface Options {
  /** Its tokens are still taken, while the key is being changed. */
  readonly oldSecret?: string;
  readonly isRevoked?: (bearer: Bearer) => boolean;
}

/** Signs bearer tokens with one secret, and checks them. */
export class Tokens {
  private readonly key: KeyObject;
  private readonly oldKey?: KeyObject;

  constructor(
    secret: string,
    private readonly options: Options = {},
  ) {
    this.key = keyFrom(secret);
    if (options.oldSecret) this.oldKey = keyFrom(options.oldSecret);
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
      .sign(this.key);
  }

  /** From an `Authorization` header. Undefined if the token is missing, expired, revoked or not ours. */
  bearerOf(authorization: string | undefined): Bearer | undefined {
    const token = /^Bearer +(\S+)$/i.exec(authorization ?? '')?.[1] ?? '';
    const claims = claimsIn(token, this.key) ?? (this.oldKey && claimsIn(token, this.oldKey));
    const principal = claims && principalSchema.safeParse(Object.assign(claims, { subject: claims.sub })).data;
    if (!principal) return undefined;
    const bearer = { principal, issuedAt: claims.iat, tokenId: tokenIdOf(token) };
    return this.options.isRevoked?.(bearer) ? undefined : bearer;
  }
}

/**
 * jose would do this through WebCrypto and a thread, which takes a quarter of a query's time, so it is only the twin
 * in the tests. Whatever the header says, the algorithm is HS256.
 */
function claimsIn(token: string, key: KeyObject): z.infer<typeof claimsSchema> | undefined {
  const [, signed, payload, signature] = /^([\w-]+\.([\w-]+))\.([\w-]{43})$/.exec(token) ?? [];
  if (!signature) return undefined;
  const expected = createHmac('sha256', key).update(signed!).digest();
  if (!timingSafeEqual(Buffer.from(signature, 'base64url'), expected)) return undefined;
  try {
    const claims = claimsSchema.parse(JSON.parse(Buffer.from(payload!, 'base64url').toString()));
    const now = Math.floor(Date.now() / 1000);
    return now >= (claims.nbf ?? now) && now < claims.exp ? claims : undefined;
  } catch {
    return undefined;
  }
}

/** The first half of its signature. That cannot remake the token and, unlike the end, has only one spelling. */
export function tokenIdOf(token: string): string {
  return token.slice(-43, -21);
}

function keyFrom(secret: string): KeyObject {
  if (secret.length < SHORTEST_SECRET)
    throw new Error(`The token key must have at least ${SHORTEST_SECRET} characters.`);
  return createSecretKey(Buffer.from(secret));
}
