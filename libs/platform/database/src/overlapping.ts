import { setImmediate } from 'node:timers/promises';

/** Calls `send` for each item while the one before is under way, so that this process and the server work at once. */
export async function overlapping<T>(items: Iterable<T>, send: (item: T) => Promise<unknown>): Promise<void> {
  let before: Promise<unknown> | undefined;
  for (const item of items) {
    const sent = send(item);
    // It is not awaited if the one before fails.
    sent.catch(() => undefined);
    await before;
    before = sent;
    await setImmediate();
  }
  await before;
}
