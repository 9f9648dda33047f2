const PASSING = ['OFFLINE', 'SILENT', 'UNAVAILABLE', 'UNCONFIRMED'];

/**
 * `code` is the API's, or one of these. `OFFLINE`: the connection failed. `SILENT`: no answer came in time.
 * `UNCONFIRMED`: a command may or may not have been recorded.
 */
export class Failure extends Error {
  /** All of the server's answer, where a route says more than a code and a message. */
  answer?: object;
  /** With these, a refusal can be put in her language. */
  reason?: string;
  values?: unknown;

  constructor(
    readonly code: string,
    message = '',
    /** Seconds. A server that says when to come back has not acted on the request. */
    readonly retryAfter?: number,
    /** False if the device had no network to send it on. */
    private readonly hasLeft = true,
  ) {
    super(message);
  }

  get isPassing(): boolean {
    return PASSING.includes(this.code);
  }

  get mayHaveActed(): boolean {
    return this.isPassing && this.hasLeft && this.retryAfter === undefined;
  }
}

export function isUnconfirmed(error: unknown): boolean {
  return error instanceof Failure && error.code === 'UNCONFIRMED';
}
