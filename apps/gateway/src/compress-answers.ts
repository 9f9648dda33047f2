import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import type { FastifyInstance } from 'fastify';
import { varyBy } from './vary';

/** A receipt or an application stays under this, and costs no time. */
const SHORTEST_COMPRESSED = 8192;

const compress = promisify(gzip);

/** A list of programmes or of closing ranks shrinks to about a tenth, which a slow network needs. */
export function compressAnswers(server: FastifyInstance): void {
  server.addHook('onSend', (request, reply, payload, done) => {
    const isLong = typeof payload === 'string' && payload.length >= SHORTEST_COMPRESSED;
    if (!isLong || !request.headers['accept-encoding']?.includes('gzip')) return done(null, payload);
    compress(payload, { level: 4 }).then((packed) => {
      void varyBy(reply, 'accept-encoding').header('content-encoding', 'gzip');
      done(null, packed);
    }, done);
  });
}
