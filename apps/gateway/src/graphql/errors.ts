import { BODY_LIMIT, Busy, Failure, faultOf, toFailure } from '@avantan/http';
import type { FastifyReply } from 'fastify';
import { type ExecutionResult, GraphQLError, type GraphQLFormattedError } from 'graphql';
import { wantsGraphqlResponse } from './media-type';

/** graphql-js quotes a wrong value whole, however long it is. */
const LONGEST_MESSAGE = 1000;
/** A wrong method, size or type of body. Clients of `application/json` know these as 400. */
const EXACT_STATUSES = [405, 413, 415];

interface Formatted {
  readonly statusCode: number;
  readonly response: { data: ExecutionResult['data']; errors: GraphQLFormattedError[] };
}

/** Mercurius wraps what goes wrong before execution in errors of its own, which carry a status and the causes. */
type RequestError = Error & { statusCode?: number; errors?: GraphQLError[] };

/** Gives every error a code, and lets no unexpected one show its insides. */
export function formatErrors({ data, errors = [] }: ExecutionResult, { reply }: { reply: FastifyReply }): Formatted {
  const failures = errors.flatMap(failuresIn);
  const busy = failures.map(([, failure]) => failure).find((failure) => failure instanceof Busy);
  if (busy) void reply.header('retry-after', busy.retryAfter);

  const ran = errors.some(({ path }) => path !== undefined);
  const isOurs = failures.some(([, { code }]) => code === 'UNAVAILABLE');
  const statusCode = ran ? 200 : (busy?.status ?? (isOurs ? 503 : 400));
  const response = { data: data ?? null, errors: failures.map(withCode) };
  if (ran || !wantsGraphqlResponse(reply.request)) return { statusCode, response };

  const cause: RequestError | undefined = errors[0]?.originalError;
  const exact = EXACT_STATUSES.find((each) => each === cause?.statusCode);
  if (exact === 405) void reply.header('allow', 'POST');
  return { statusCode: exact ?? statusCode, response: { ...response, data: undefined } };
}

function failuresIn(error: GraphQLError): [GraphQLError, Failure][] {
  const original = (error.originalError ?? error) as RequestError;
  const isCallers = original.name === GraphQLError.name || (original.statusCode ?? 500) < 500;
  if (error.path || !isCallers) return [[error, toFailure(original)]];
  return (original.errors ?? [error]).map((cause) => [cause, new Failure('BAD_USER_INPUT', inWords(cause, original))]);
}

function inWords(cause: Error, { statusCode }: RequestError): string {
  if (statusCode === 413) return `A request can have ${BODY_LIMIT >> 20} MB at most.`;
  if (cause instanceof RangeError) return 'The query is nested too deeply.';
  const { message } = cause;
  if (message.length <= LONGEST_MESSAGE) return message;
  return `${message.slice(0, LONGEST_MESSAGE / 2)} … ${message.slice(-LONGEST_MESSAGE / 2)}`;
}

function withCode([{ locations, path }, failure]: [GraphQLError, Failure]): GraphQLFormattedError {
  const { message, ...rest } = faultOf(failure);
  const extensions = failure instanceof Busy ? { ...rest, retryAfter: failure.retryAfter } : rest;
  return { message, locations, path, extensions };
}
