import type { Refusal, RefusalCode } from '@avantan/counselling';
import { logger } from '@avantan/service';

/** `UNAVAILABLE` is not a refusal: a command that meets it may or may not have been recorded. */
export type FailureCode = RefusalCode | 'UNAVAILABLE';

/** A refusal or a fault, on its way to the caller. Its message is safe to show. */
export class Failure extends Error {
  constructor(
    readonly code: FailureCode,
    message: string,
  ) {
    super(message);
  }
}

export function raise({ code, message }: Pick<Failure, 'code' | 'message'>): never {
  throw new Failure(code, message);
}

export function raiseAny(refusal: Refusal | undefined): void {
  if (refusal) raise(refusal);
}

/** An unexpected error goes to the log. The caller learns only what to do next. */
export function toFailure(error: unknown): Failure {
  if (error instanceof Failure) return error;
  logger.error({ err: error }, 'a request failed');
  return new Failure(
    'UNAVAILABLE',
    'The service could not complete this request. Try again; with the same idempotencyKey, a command counts only once.',
  );
}
