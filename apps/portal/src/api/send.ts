import { expireSession } from '../session/sessions';
import { Deadline } from './deadline';
import { Failure } from './failure';

interface Cause {
  readonly code?: string;
  readonly reason?: string;
  readonly values?: unknown;
}

/** A route gives its cause beside the message, and GraphQL in `extensions`. */
export interface Fault extends Cause {
  readonly message?: string;
  readonly extensions?: Cause & { readonly retryAfter?: number };
}

interface Options extends RequestInit {
  readonly token?: string;
  /** Whether the server may work on it for minutes. */
  readonly isLong?: boolean;
}

/** Any route of the gateway. Throws a `Failure` unless a success comes whole, and in time for `read`. */
export async function send<Body>(
  path: string,
  { token, isLong = false, ...init }: Options,
  read: (response: Response) => Promise<Body>,
): Promise<Body> {
  const headers = { ...init.headers, ...(token && { authorization: `Bearer ${token}` }) };
  const [deadline, wasOnline] = [new Deadline(isLong), navigator.onLine];
  try {
    const response = renewing(await fetch(path, { ...init, headers, signal: deadline.signal }), deadline);
    if (response.ok) return await read(response);
    const fault = (await response.json().catch(() => ({}))) as Fault & { errors?: Fault[] };
    throw Object.assign(failureOf(fault.errors?.[0] ?? fault, response, token), { answer: fault });
  } catch (error) {
    if (error instanceof Failure) throw error;
    throw deadline.signal.aborted ? new Failure('SILENT') : new Failure('OFFLINE', '', undefined, wasOnline);
  } finally {
    deadline.end();
  }
}

function renewing(response: Response, deadline: Deadline): Response {
  const watch = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, onward) {
      deadline.renew();
      onward.enqueue(chunk);
    },
  });
  return new Response(response.body?.pipeThrough(watch), response);
}

export function failureOf(
  { message = '', extensions, ...own }: Fault,
  response: Response,
  token: string | undefined,
): Failure {
  const { code, reason, values } = extensions ?? own;
  const retryAfter = extensions?.retryAfter ?? (Number(response.headers.get('retry-after')) || undefined);
  // A proxy that turns a request away has codes of its own, or none.
  const named = [429, 503].includes(response.status) ? undefined : code;
  const failure = Object.assign(new Failure(named ?? 'UNAVAILABLE', message, retryAfter), { reason, values });
  if (failure.code === 'UNAUTHENTICATED' && token) expireSession(token);
  return failure;
}
