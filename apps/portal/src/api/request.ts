import { expireSession } from '../session/sessions';
import type { TypedDocumentString } from './generated';

const TIME_LIMIT = 30_000;
const MOST_TRIES = 4;
/** In seconds. She is told of a longer wait, and not left watching a spinner. */
const LONGEST_PAUSE = 5;

export type Operation<Result, Variables> = TypedDocumentString<Result, Variables>;

/** `code` is the API's, or `OFFLINE` if no answer came. */
export class Failure extends Error {
  constructor(
    readonly code: string,
    message: string,
    /** Seconds. A server that says when to come back has not acted on the request. */
    readonly retryAfter?: number,
  ) {
    super(message);
  }

  get isPassing(): boolean {
    return this.code === 'OFFLINE' || this.code === 'UNAVAILABLE';
  }
}

interface Fault {
  readonly code?: string;
  readonly message?: string;
  readonly extensions?: { readonly code?: string; readonly retryAfter?: number };
}

/** Tries again while that is safe: always for a query or a command with a key, and otherwise only if it was turned away. */
export async function request<Result, Variables>(
  operation: Operation<Result, Variables>,
  variables: Variables,
  token?: string,
): Promise<Result> {
  const query = operation.toString();
  const body = JSON.stringify({ query, variables });
  const { input } = variables as { input?: { idempotencyKey?: string } };
  const isRepeatable = !input || input.idempotencyKey !== undefined;

  for (let tries = 1; ; tries++) {
    try {
      return await post<Result>(body, token);
    } catch (error) {
      const failure = error instanceof Failure ? error : new Failure('OFFLINE', '');
      const isSafe = isRepeatable || failure.retryAfter !== undefined;
      const pause = failure.retryAfter ?? 2 ** tries / 4;
      if (!failure.isPassing || !isSafe || tries === MOST_TRIES || pause > LONGEST_PAUSE) throw failure;
      // The chance spreads out a crowd that was turned away together.
      const seconds = pause * (1 + Math.random() / 2);
      await new Promise((resolve) => setTimeout(resolve, seconds * 1000));
    }
  }
}

async function post<Result>(body: string, token: string | undefined): Promise<Result> {
  const patience = new AbortController();
  const timer = setTimeout(() => patience.abort(), TIME_LIMIT);
  try {
    const init = { method: 'POST', body, signal: patience.signal, headers: { 'content-type': 'application/json' } };
    const response = await send('/graphql', init, token);
    const { data, errors } = (await response.json()) as { data: Result; errors?: Fault[] };
    if (errors?.[0]) throw failureOf(errors[0], response, token);
    return data;
  } finally {
    clearTimeout(timer);
  }
}

/** Any route of the gateway. Throws a `Failure` unless it answers with success. */
export async function send(path: string, init: RequestInit, token: string | undefined): Promise<Response> {
  const headers = { ...init.headers, ...(token && { authorization: `Bearer ${token}` }) };
  const response = await fetch(path, { ...init, headers }).catch(() => undefined);
  if (!response) throw new Failure('OFFLINE', '');
  if (response.ok) return response;
  const fault = (await response.json().catch(() => ({}))) as Fault & { errors?: Fault[] };
  throw failureOf(fault.errors?.[0] ?? fault, response, token);
}

function failureOf({ code, message = '', extensions }: Fault, response: Response, token: string | undefined): Failure {
  const retryAfter = extensions?.retryAfter ?? (Number(response.headers.get('retry-after')) || undefined);
  // A proxy that turns a request away has codes of its own, or none.
  const named = [429, 503].includes(response.status) ? undefined : (extensions?.code ?? code);
  const failure = new Failure(named ?? 'UNAVAILABLE', message, retryAfter);
  if (failure.code === 'UNAUTHENTICATED' && token) expireSession(token);
  return failure;
}

/** `crypto.randomUUID` is missing on a page that came over plain HTTP. */
export function newKey(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(4)), (part) => part.toString(36)).join('-');
}
