import { createPrivateKey, createPublicKey, hash, type KeyObject, sign, verify } from 'node:crypto';
import { type Key, kidOf, type SignatureCheck, type SignedType, typOf } from '@avantan/proof';

export const SHORTEST_SECRET = 32;

/** What comes before the seed of an Ed25519 key in PKCS #8. */
const PKCS8 = Buffer.from('302e020100300506032b657004220420', 'hex');

/** An Ed25519 key. Its seed is the SHA-256 of a secret, so any random text will do, as for the token key. */
export class SigningKey {
  readonly publicKey: Key;
  private readonly privateKey: KeyObject;

  constructor(secret: string) {
    const key = Buffer.concat([PKCS8, hash('sha256', secret, 'buffer')]);
    this.privateKey = createPrivateKey({ key, format: 'der', type: 'pkcs8' });
    this.publicKey = jwkOf(createPublicKey(this.privateKey).export({ format: 'jwk' }).x!);
  }

  /** A compact JWS. jose would go through WebCrypto and a thread for each, so it is only the twin in the tests. */
  sign(type: SignedType, payload: object): string {
    const signed = `${encoded({ alg: 'EdDSA', typ: typOf(type), kid: this.publicKey.kid })}.${encoded(payload)}`;
    return `${signed}.${sign(null, Buffer.from(signed, 'latin1'), this.privateKey).toString('base64url')}`;
  }
}

export function jwkOf(x: string): Key {
  return { kty: 'OKP', crv: 'Ed25519', alg: 'EdDSA', use: 'sig', kid: kidOf(x), x };
}

export function encoded(value: object): string {
  return Buffer.from(JSON.stringify(value)).toString('base64url');
}

/** Many times quicker than the check that a browser can run. */
export const nativeCheck: SignatureCheck = (signature, signed, { x }) =>
  verify(null, signed, createPublicKey({ key: { kty: 'OKP', crv: 'Ed25519', x }, format: 'jwk' }), signature);
