import type { FastifyRequest } from 'fastify';
import Negotiator from 'negotiator';

export const GRAPHQL_RESPONSE = 'application/graphql-response+json; charset=utf-8';
const JSON_RESPONSE = 'application/json; charset=utf-8';

/** Only a client that names this type can count on what GraphQL over HTTP says of statuses and of `data`. */
export function wantsGraphqlResponse({ headers }: FastifyRequest): boolean {
  return (
    /graphql-response/i.test(headers.accept ?? '') &&
    new Negotiator({ headers }).mediaType([JSON_RESPONSE, GRAPHQL_RESPONSE]) === GRAPHQL_RESPONSE
  );
}
