import type { FastifyRequest } from 'fastify';
import type { Caller } from '../access/caller';

export type Variables = Readonly<Record<string, unknown>>;

export interface GraphqlContext {
  readonly caller: Caller;
  readonly variables?: Variables;
}

/**
 * Mercurius coerces the variables that it sees once to check them and again to execute, and for a list of choices that is
 * most of a request's time. So they are taken out of its sight, until the `preExecution` hook hands them back.
 */
export function contextOf({ caller, body }: FastifyRequest): GraphqlContext {
  const posted = body as { variables?: Variables } | null | undefined;
  const variables = posted?.variables;
  if (variables !== undefined) posted!.variables = undefined;
  return { caller, variables };
}
