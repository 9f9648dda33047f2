import autocannon from 'autocannon';

export interface Call {
  readonly token: string;
  readonly body: string;
}

/** Times are in milliseconds. */
export interface Answers {
  readonly count: number;
  readonly perSecond: number;
  readonly p99: number;
}

export interface Load {
  /** Without errors. */
  readonly served: Answers;
  /** With `Retry-After`. */
  readonly refused: Answers;
  /** Any other error, or no answer. */
  readonly failed: number;
}

interface Clients {
  readonly connections: number;
  /** Calls a second on each. Without it, they never pause. */
  readonly connectionRate?: number;
}

/** The share of the calls that only warms the server up. */
const WARM_UP = 0.25;

/** Sends each call once. The bytes are made beforehand, since the client shares the server's cores. */
export async function load(
  url: string,
  calls: readonly Call[],
  { connections, connectionRate }: Clients = { connections: 64 },
): Promise<Load> {
  const each = Math.floor(calls.length / connections);
  const times = { served: [] as number[], refused: [] as number[], failed: [] as number[] };
  let [opened, answered, failed, ready, start, end] = [0, 0, 0, 0, 0, 0];
  let outcome: keyof typeof times;

  const requestFor = ({ token, body }: Call): autocannon.Request => ({
    method: 'POST',
    path: '/graphql',
    headers: { 'content-type': 'application/json', authorization: `Bearer ${token}` },
    body,
    onResponse(status, text, _context, headers) {
      if (status === 200 && !text.includes('"errors"')) outcome = 'served';
      else outcome = headers?.['retry-after'] ? 'refused' : 'failed';
    },
  });

  const { errors } = await autocannon({
    url,
    connections,
    ...(connectionRate && { connectionRate }),
    amount: each * connections,
    timeout: 60,
    sampleInt: 100,
    setupClient(client) {
      client.setRequests(calls.slice(opened * each, ++opened * each).map(requestFor));
      ready = performance.now();
      client.on('response', (_status, _bytes, time) => {
        end = performance.now();
        if (outcome === 'failed') failed++;
        if (++answered <= calls.length * WARM_UP) start = end;
        // A first call's clock starts while later ones are still being made.
        else times[outcome].push(Math.min(time, end - ready));
      });
    },
  });

  const elapsed = end - start;
  return {
    served: summaryOf(times.served, elapsed),
    refused: summaryOf(times.refused, elapsed),
    failed: failed + errors,
  };
}

export function summaryOf(times: readonly number[], elapsed: number): Answers {
  return {
    count: times.length,
    perSecond: (1000 * times.length) / elapsed,
    p99: Float64Array.from(times).sort()[Math.floor(times.length * 0.99)] ?? 0,
  };
}
