import { LONGEST_SILENCE } from './deadline';
import { Failure } from './failure';
import type { TypedDocumentString } from './generated';
import { failureOf, type Fault, send } from './send';

const MOST_TRIES = 4;
/** In seconds. She is told of a longer wait, and not left watching a spinner. */
const LONGEST_PAUSE = 5;

export type Operation<Result, Variables> = TypedDocumentString<Result, Variables>;

/** Tries again while that is safe: always for a query or a command with a key, and otherwise only if it was turned away. */
export function request<Result, Variables>(
  operation: Operation<Result, Variables>,
  variables: Variables,
  token?: string,
): Promise<Result> {
  const query = operation.toString();
  const body = JSON.stringify({ query, variables });
  const isCommand = query.trimStart().startsWith('mutation');
  const isRepeatable =
    !isCommand || (variables as { input: { idempotencyKey?: string } }).input.idempotencyKey !== undefined;
  // An operator's commands, which have no key, and her review and her lists can go through a whole national roll.
  const isLong = !isRepeatable || /\b(review|nextInLine|admissions)\(/.test(query);
  return persistently(() => post<Result>(body, token, isLong), isCommand, isRepeatable);
}

/** JSON that is the same for everyone. The browser keeps it, and asks only whether it has changed. */
export function readDocument<Content>(path: string): Promise<Content> {
  return persistently(() => send(path, {}, (response) => response.json() as Promise<Content>), false, true);
}

async function persistently<Result>(
  attempt: () => Promise<Result>,
  isCommand: boolean,
  isRepeatable: boolean,
): Promise<Result> {
  const lastStart = performance.now() + LONGEST_SILENCE;

  for (let tries = 1, isInDoubt = false; ; tries++) {
    try {
      return await attempt();
    } catch (error) {
      const failure = error as Failure;
      if (!failure.isPassing) throw failure;
      isInDoubt ||= isCommand && failure.mayHaveActed;
      const pause = failure.retryAfter ?? 2 ** tries / 4;
      const isTired = tries === MOST_TRIES || pause > LONGEST_PAUSE || performance.now() + pause * 1000 > lastStart;
      if (isTired || (isInDoubt && !isRepeatable))
        throw isInDoubt ? new Failure('UNCONFIRMED', '', failure.retryAfter) : failure;
      // The chance spreads out a crowd that was turned away together.
      const seconds = pause * (1 + Math.random() / 2);
      await new Promise((resolve) => setTimeout(resolve, seconds * 1000));
    }
  }
}

function post<Result>(body: string, token: string | undefined, isLong: boolean): Promise<Result> {
  const options = { method: 'POST', body, headers: { 'content-type': 'application/json' }, token, isLong };
  return send('/graphql', options, async (response) => {
    const { data, errors } = (await response.json()) as { data: Result; errors?: Fault[] };
    if (errors?.[0]) throw failureOf(errors[0], response, token);
    return data;
  });
}
