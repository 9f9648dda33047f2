import type { FastifyReply } from 'fastify';

/** Tells caches that the answer depends on this header of the request, as well as on those already named. */
export function varyBy(reply: FastifyReply, header: string): FastifyReply {
  const earlier = reply.getHeader('vary');
  return reply.header('vary', earlier ? `${String(earlier)}, ${header}` : header);
}
