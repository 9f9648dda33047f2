import { setTimeout as sleep } from 'node:timers/promises';

/**
 * Polls until `check` gives something truthy, and returns that. The limit only keeps a broken test from hanging.
 * A function for `what` is called on giving up, so it can tell what was last seen.
 */
export async function eventually<T>(
  what: string | (() => string),
  check: () => T | Promise<T>,
  limit = 180_000,
): Promise<Exclude<NonNullable<T>, false>> {
  const deadline = Date.now() + limit;
  for (;;) {
    const value = await check();
    if (value) return value as never;
    if (Date.now() > deadline) throw new Error(`Gave up waiting for ${typeof what === 'string' ? what : what()}.`);
    await sleep(50);
  }
}

/** A promise that the test settles, to hold one writer still while another runs. */
export function gate(): { opened: Promise<void>; open: () => void } {
  let open!: () => void;
  return { opened: new Promise<void>((resolve) => (open = resolve)), open };
}
