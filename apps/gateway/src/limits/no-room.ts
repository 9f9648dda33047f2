import { Busy, faultOf } from '@avantan/http';
import type { FastifyReply } from 'fastify';
import { wantsGraphqlResponse } from '../graphql/media-type';
import { turnAway, turnedAway } from './turn-away';

const CAUSE = 'The service is at its limit.';
const BUSY = new Busy(503, CAUSE);
const { code, message, retryAfter } = BUSY;
const errors = [{ message, extensions: { code, retryAfter } }];
const BODIES = {
  route: JSON.stringify(faultOf(BUSY)),
  graphql: JSON.stringify({ data: null, errors }),
  graphqlResponse: JSON.stringify({ errors }),
};

export function noRoom(): Busy {
  return turnAway('room', CAUSE);
}

/** Sends what throwing `noRoom()` would. In an overload most requests end here, and the errors' stacks alone would double the cost. */
export function sendNoRoom(reply: FastifyReply): void {
  const { request } = reply;
  const isGraphql = request.routeOptions.url === '/graphql';
  turnedAway.inc({ reason: 'room' });
  void reply
    .status(BUSY.status)
    .header('retry-after', retryAfter)
    .type('application/json; charset=utf-8')
    .send(BODIES[!isGraphql ? 'route' : wantsGraphqlResponse(request) ? 'graphqlResponse' : 'graphql']);
}
