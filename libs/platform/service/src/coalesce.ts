/**
 * Runs `work` for one key at a time. A call resolves after a run that began after it, so it sees the effects of all that
 * came before; calls that arrive during a run share the next one.
 */
export function coalesce(work: (key: string) => Promise<void>): (key: string) => Promise<void> {
  const running = new Map<string, Promise<void>>();
  const waiting = new Map<string, Promise<void>>();

  const start = (key: string): Promise<void> => {
    const run = work(key).finally(() => running.delete(key));
    waiting.delete(key);
    running.set(key, run);
    return run;
  };

  return (key) => {
    const next = waiting.get(key);
    if (next) return next;
    const current = running.get(key);
    if (!current) return start(key);
    const again = (): Promise<void> => start(key);
    waiting.set(key, current.then(again, again));
    return waiting.get(key)!;
  };
}
