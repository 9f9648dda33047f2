import { createHash, createPublicKey } from 'node:crypto';
import { createVerifier } from 'fast-jwt';

// What someone outside would write from the docs. It uses no code of the product's, and a JOSE library that is not shipped.

export const sha256 = (...parts: (string | Uint8Array)[]) =>
  parts.reduce((hash, part) => hash.update(part), createHash('sha256')).digest('hex');

export async function keysOf(url: string): Promise<any[]> {
  return ((await (await fetch(`${url}/.well-known/jwks.json`)).json()) as any).keys;
}

export const partOf = (jws: string, place: number) =>
  JSON.parse(Buffer.from(jws.split('.')[place]!, 'base64url').toString());

/** Its payload. It throws unless the key that it names signed it. */
export function opened(jws: string, keys: any[]) {
  const jwk = keys.find(({ kid }) => kid === partOf(jws, 0).kid);
  const key = createPublicKey({ key: jwk, format: 'jwk' }).export({ type: 'spki', format: 'pem' });
  return createVerifier({ key, algorithms: ['EdDSA'] })(jws);
}

export function edited(jws: string, change: object) {
  const payload = Buffer.from(JSON.stringify({ ...partOf(jws, 1), ...change })).toString('base64url');
  return jws.split('.').with(1, payload).join('.');
}

const node = (left: string, right: string) => sha256(Buffer.of(1), Buffer.from(left + right, 'hex'));

/** RFC 9162, section 2.1.1. */
export function treeHash(records: string[]): string {
  if (records.length === 1) return sha256(Buffer.of(0), records[0]!);
  const k = 2 ** Math.ceil(Math.log2(records.length) - 1);
  return node(treeHash(records.slice(0, k)), treeHash(records.slice(k)));
}

/** The root that an inclusion proof leads to, by section 2.1.3.2. */
export function rootBy({ record, index, path }: any, size: number) {
  let [fn, sn, r] = [index, size - 1, treeHash([record])];
  for (const p of path) {
    if (sn === 0) return undefined;
    if (fn & 1 || fn === sn) {
      r = node(p, r);
      while (!(fn & 1) && fn !== 0) [fn, sn] = [fn >> 1, sn >> 1];
    } else r = node(r, p);
    [fn, sn] = [fn >> 1, sn >> 1];
  }
  return sn === 0 ? r : undefined;
}
