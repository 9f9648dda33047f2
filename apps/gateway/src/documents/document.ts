import { hash } from 'node:crypto';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import type { FastifyReply } from 'fastify';
import { varyBy } from '../vary';

/** JSON that is the same for everyone, ready to be sent. */
export interface Document {
  /** It goes by the content alone, so every copy of the gateway gives the same. */
  readonly tag: string;
  readonly plain: Buffer;
  readonly packed: Buffer;
}

export async function documentOf(content: unknown): Promise<Document> {
  const plain = Buffer.from(JSON.stringify(content));
  return { tag: `"${hash('sha256', plain, 'base64url').slice(0, 27)}"`, plain, packed: await promisify(gzip)(plain) };
}

/** A browser or a proxy may keep it, and must ask each time whether it still stands. */
export async function sendDocument(reply: FastifyReply, { tag, plain, packed }: Document): Promise<void> {
  const { 'if-none-match': known = '', 'accept-encoding': encodings = '' } = reply.request.headers;
  void varyBy(reply, 'accept-encoding').headers({ etag: `W/${tag}`, 'cache-control': 'public, no-cache' });
  if (known.includes(tag) || known === '*') return void (await reply.status(304).send());
  if (encodings.includes('gzip')) void reply.header('content-encoding', 'gzip');
  await reply.type('application/json; charset=utf-8').send(encodings.includes('gzip') ? packed : plain);
}
