import { raise } from '@avantan/http';
import type { FastifyRequest, RouteShorthandOptions } from 'fastify';
import { type DocumentNode, getOperationAST, OperationTypeNode, parse } from 'graphql';
import { varyBy } from '../vary';
import { GRAPHQL_RESPONSE, wantsGraphqlResponse } from './media-type';

interface Parameters {
  query?: unknown;
  operationName?: unknown;
  variables?: unknown;
  extensions?: unknown;
}

/** What GraphQL over HTTP asks of the routes, and Mercurius does not do. */
export const OVER_HTTP: RouteShorthandOptions = {
  preValidation(request, _reply, done) {
    if (request.method === 'POST') checkBody(request);
    else checkAddress(request.query as Parameters);
    done();
  },
  onSend(request, reply, _payload, done) {
    if (wantsGraphqlResponse(request)) void reply.type(GRAPHQL_RESPONSE);
    void varyBy(reply, 'accept');
    done();
  },
};

function checkBody(request: FastifyRequest): void {
  const body = request.body as Parameters | null | undefined;
  if (body?.extensions === null) body.extensions = undefined;
  // Fastify would read 0, false and "" as null.
  if (wantsGraphqlResponse(request)) expectMap(body?.variables);
}

/** Mercurius would run a mutation that came by HEAD, and takes these other slips for faults of its own. */
function checkAddress({ query, operationName, variables }: Parameters): void {
  if (typeof variables === 'string') expectMap(unlessMalformed(() => (JSON.parse(variables) as unknown) || null));
  const document = typeof query === 'string' ? unlessMalformed((): DocumentNode => parse(query)) : undefined;
  if (!document) return;
  const operation = getOperationAST(document, operationName as string | undefined);
  if (!operation) refuse('The query has no such operation. Name one of its operations in operationName.');
  if (operation.operation !== OperationTypeNode.QUERY)
    throw Object.assign(new Error('Operation cannot be performed via a GET request'), { statusCode: 405 });
}

function expectMap(variables: unknown): void {
  if (variables != null && (typeof variables !== 'object' || Array.isArray(variables)))
    refuse('variables must be a JSON object.');
}

/** Mercurius reports what cannot be read. */
function unlessMalformed<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

function refuse(message: string): never {
  return raise({ code: 'BAD_USER_INPUT', message });
}
