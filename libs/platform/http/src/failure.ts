import type { Explained, Refusal, RefusalCode } from '@avantan/counselling';
import { logger, Unavailable } from '@avantan/service';

/** `UNAVAILABLE` is worth retrying. Unless it is `Busy`, a command that meets it may or may not have been recorded. */
export type FailureCode = RefusalCode | 'UNAVAILABLE';

/** All that a caller is told of a refusal or a fault. One that an applicant can meet has a reason. */
export interface Fault extends Partial<Explained> {
  readonly code: FailureCode;
  readonly message: string;
}

/** A refusal or a fault, on its way to the caller. Its message is safe to show. */
export class Failure extends Error implements Fault {
  readonly reason?: Fault['reason'];
  readonly values?: Fault['values'];

  constructor(
    readonly code: FailureCode,
    message: string,
    { reason, values }: Partial<Explained> = {},
  ) {
    super(message);
    [this.reason, this.values] = [reason, values];
  }
}

/** As JSON carries it, which leaves out the message of an `Error`. */
export function faultOf({ code, message, reason, values }: Fault): Fault {
  return reason ? { code, message, reason, values } : { code, message };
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

export function raise(fault: Fault): never {
  throw new Failure(fault.code, fault.message, fault);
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
