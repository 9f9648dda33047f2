const STALLED_AFTER = 30_000;

/** When each background loop of this process last finished a run without a failure, or else when it began. */
export const finishedAt = new Map<{ readonly task: string }, number>();

/** In seconds, by task. */
export function loopAges(): [task: string, age: number][] {
  return [...finishedAt].map(([{ task }, at]) => [task, (performance.now() - at) / 1000]);
}

export function stalledLoops(): string[] {
  return loopAges().flatMap(([task, age]) => (age * 1000 > STALLED_AFTER ? [task] : []));
}
