import { type FailureCode, toFailure } from '@avantan/http';
import { type ExecutionResult, GraphQLError, type GraphQLFormattedError } from 'graphql';

interface Formatted {
  readonly statusCode: number;
  readonly response: { data: ExecutionResult['data']; errors: GraphQLFormattedError[] };
}

/** Mercurius wraps what goes wrong before execution in errors of its own, which carry a status and the causes. */
type RequestError = Error & { statusCode?: number; errors?: GraphQLError[] };

/** Gives every error a code, and lets no unexpected one show its insides. */
export function formatErrors({ data, errors = [] }: ExecutionResult): Formatted {
  const ran = errors.some(({ path }) => path !== undefined);
  const formatted = errors.flatMap((error) => {
    if (error.path) return [withCode(error, toFailure(error.originalError ?? error))];
    const original = (error.originalError ?? error) as RequestError;
    const isCallers = original.name === GraphQLError.name || (original.statusCode ?? 500) < 500;
    if (!isCallers) return [withCode(error, toFailure(original))];
    return (original.errors ?? [error]).map((cause) =>
      withCode(cause, { code: 'BAD_USER_INPUT', message: cause.message }),
    );
  });
  const isOurs = formatted.some(({ extensions }) => extensions?.code === 'UNAVAILABLE');
  return { statusCode: ran ? 200 : isOurs ? 503 : 400, response: { data: data ?? null, errors: formatted } };
}

function withCode(
  { locations, path }: GraphQLError,
  { code, message }: { code: FailureCode; message: string },
): GraphQLFormattedError {
  return { message, locations, path, extensions: { code } };
}
