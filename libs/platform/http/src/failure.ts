import type { Refusal, RefusalCode } from '@avantan/counselling';
import { logger, Unavailable } from '@avantan/service';

/** `UNAVAILABLE` is worth retrying. Unless it is `Busy`, a command that meets it may or may not have been recorded. */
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

/** A request that was not begun, for want of room (503) or because its token has sent too many (429). */
export class Busy extends Failure {
  /** In seconds. */
  readonly retryAfter = 1;

  constructor(
    readonly status: 429 | 503,
    cause: string,
  ) {
    super('UNAVAILABLE', `${cause} Nothing was done. Try again in a second.`);
  }
}

export function raise({ code, message }: Pick<Failure, 'code' | 'message'>): never {
  throw new Failure(code, message);
}

export function raiseAny(refusal: Refusal | undefined): void {
  if (refusal) raise(refusal);
}

/** Throws any other error again. */
export function refusalIn(error: unknown): Failure {
  if (error instanceof Failure) return error;
  throw error;
}

/** An unexpected error goes to the log. The caller learns only what to do next. */
export function toFailure(error: unknown): Failure {
  if (error instanceof Failure) return error;
  if (error instanceof Unavailable) return new Busy(503, error.message);
  logger.error({ err: error }, 'a request failed');
  return new Failure(
    'UNAVAILABLE',
    'The service could not complete this request. Try again; with the same idempotencyKey, a command counts only once.',
  );
}
