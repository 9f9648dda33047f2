import { createPrivateKey, createPublicKey, hash, type KeyObject, sign, verify } from 'node:crypto';
import { type Key, kidOf, type SignatureCheck, type SignedType, typOf } from '@avantan/proof';

export const SHORTEST_SECRET = 32;

/** What comes before the seed of an Ed25519 key in PKCS #8. */
const PKCS8 = Buffer.from('302e020100300506032b657004220420', 'hex');

const SCRATCH = Buffer.alloc(1 << 16);

/** An Ed25519 key. Its seed is the SHA-256 of a secret, so any random text will do, as for the token key. */
export class SigningKey {
  readonly publicKey: Key;
  private readonly headers: Partial<Record<SignedType, string>> = {};
  private readonly privateKey: KeyObject;

  constructor(secret: string) {
    const key = Buffer.concat([PKCS8, hash('sha256', secret, 'buffer')]);
    this.privateKey = createPrivateKey({ key, format: 'der', type: 'pkcs8' });
    this.publicKey = jwkOf(createPublicKey(this.privateKey).export({ format: 'jwk' }).x!);
  }

  /** A compact JWS. jose would go through WebCrypto and a thread, which costs several times as much. */
  sign(type: SignedType, payload: object): string {
    const header = (this.headers[type] ??= encoded({ alg: 'EdDSA', typ: typOf(type), kid: this.publicKey.kid }));
    const signed = `${header}.${encoded(payload)}`;
    return `${signed}.${sign(null, bytesOf(signed, 'latin1'), this.privateKey).toString('base64url')}`;
  }
}

export function jwkOf(x: string): Key {
  return { kty: 'OKP', crv: 'Ed25519', alg: 'EdDSA', use: 'sig', kid: kidOf(x), x };
}

export function encoded(value: object): string {
  return bytesOf(JSON.stringify(value), 'utf8').toString('base64url');
}

/** They last until the next call. A buffer of its own for each receipt would keep the garbage collector busy. */
function bytesOf(text: string, encoding: BufferEncoding): Buffer {
  if (3 * text.length > SCRATCH.length) return Buffer.from(text, encoding);
  return SCRATCH.subarray(0, SCRATCH.write(text, encoding));
}

/** Many times quicker than the check that a browser can run. */
export const nativeCheck: SignatureCheck = (signature, signed, { x }) =>
  verify(null, signed, createPublicKey({ key: { kty: 'OKP', crv: 'Ed25519', x }, format: 'jwk' }), signature);
