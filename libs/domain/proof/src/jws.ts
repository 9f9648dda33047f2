import { hashes, verify } from '@noble/ed25519';
import { sha256, sha512 } from '@noble/hashes/sha2.js';
import { utf8ToBytes } from '@noble/hashes/utils.js';
import * as z from 'zod/mini';
import { type Key, parsed } from './formats/proof-file';
import { type Payload, SIGNED, type SignedType } from './formats/signed';

// WebCrypto lacks Ed25519 on older phones, and is not there at all on a page without TLS.
hashes.sha512 = sha512;

/** 64 bytes leave four bits of the last character unused. They must be 0, or one statement would have several hashes. */
const COMPACT = /^([\w-]+)\.([\w-]+)\.([\w-]{85}[AQgw])$/;
const headerSchema = z.object({ alg: z.literal('EdDSA'), typ: z.string(), kid: z.string() });

export type SignatureCheck = (signature: Uint8Array, signed: Uint8Array, key: Key) => boolean;

export function typOf(type: SignedType): string {
  return `avantan-${type}`;
}

/** The thumbprint of RFC 7638. So no key can pass under another's id, and an id is enough to pin a key. */
export function kidOf(x: string): string {
  const hash = sha256(utf8ToBytes(JSON.stringify({ crv: 'Ed25519', kty: 'OKP', x })));
  return btoa(String.fromCharCode(...hash))
    .replaceAll('+', '-')
    .replaceAll('/', '_')
    .replace('=', '');
}

/** What it says, signed or not. Undefined if it is not of this type. */
export function unverified<Type extends SignedType>(type: Type, jws: string): Payload<Type> | undefined {
  const [, , payload] = COMPACT.exec(jws) ?? [];
  if (!payload || headerOf(jws)?.typ !== typOf(type)) return undefined;
  return parsed<unknown>(SIGNED[type], textIn(payload)) as Payload<Type> | undefined;
}

export class KeyRing {
  private readonly keys: ReadonlyMap<string | undefined, Key>;

  /** A server can give a quicker check than the one that runs anywhere. */
  constructor(
    keys: readonly Key[],
    private readonly isSigned: SignatureCheck = (signature, signed, { x }) =>
      verify(signature, signed, bytesIn(x), { zip215: false }),
  ) {
    this.keys = new Map(keys.filter(({ x }) => bytesIn(x).length === 32).map((key) => [kidOf(key.x), key]));
  }

  /** What it says. Undefined unless one of the keys signed it. */
  open<Type extends SignedType>(type: Type, jws: string): Payload<Type> | undefined {
    const [payload, key, end] = [unverified(type, jws), this.keys.get(headerOf(jws)?.kid), jws.lastIndexOf('.')];
    const holds = payload && key && this.isSigned(bytesIn(jws.slice(end + 1)), utf8ToBytes(jws.slice(0, end)), key);
    return holds ? payload : undefined;
  }
}

export function headerOf(jws: string): z.infer<typeof headerSchema> | undefined {
  return parsed(headerSchema, textIn(jws.split('.', 1)[0]!));
}

function bytesIn(base64url: string): Uint8Array {
  try {
    return Uint8Array.from(atob(base64url.replaceAll('-', '+').replaceAll('_', '/')), (byte) => byte.charCodeAt(0));
  } catch {
    return new Uint8Array();
  }
}

function textIn(base64url: string): string {
  return new TextDecoder().decode(bytesIn(base64url));
}
