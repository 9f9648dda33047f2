import { setTimeout as sleep } from 'node:timers/promises';
import { Refused } from '../testing/api';

const PATIENCE = 180_000;

/** Repeats a request until it gets an answer: its result, or a refusal. An outage is no answer, unless `givesUp` on it. */
export async function persist<T>(
  request: () => Promise<T>,
  signal?: AbortSignal,
  givesUp?: (outage: unknown) => boolean,
): Promise<T | Refused> {
  for (const deadline = Date.now() + PATIENCE; ; await sleep(150)) {
    signal?.throwIfAborted();
    try {
      return await request();
    } catch (error) {
      if (error instanceof Refused && error.code && error.code !== 'UNAVAILABLE') return error;
      if (givesUp?.(error)) return error as Refused;
      if (Date.now() > deadline) throw error;
    }
  }
}

/** Like `persist`, where a refusal would be a fault. */
export async function insist<T>(request: () => Promise<T>): Promise<T> {
  const answer = await persist(request);
  if (answer instanceof Refused) throw answer;
  return answer;
}
