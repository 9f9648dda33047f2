import { type Figure, median } from '../figure';
import type { Answers, Load } from './load';

/** The median run of each. They take turns, so that a slow spell of the machine falls on all. */
export async function inTurns<Name extends string>(
  turns: number,
  contenders: Record<Name, () => Promise<Load>>,
): Promise<Record<Name, Answers>> {
  const all = Object.entries<() => Promise<Load>>(contenders).map(([name, run]) => ({
    name,
    run,
    runs: [] as Answers[],
  }));
  for (let turn = 0; turn < turns; turn++) {
    for (const { name, run, runs } of all) {
      const { served, refused, failed } = await run();
      if (refused.count + failed > 0) throw new Error(`${refused.count + failed} requests to "${name}" failed.`);
      runs.push(served);
    }
  }
  const middle = (runs: Answers[]): Answers =>
    runs.find(({ perSecond }) => perSecond === median(runs.map((run) => run.perSecond)))!;
  return Object.fromEntries(all.map(({ name, runs }) => [name, middle(runs)])) as Record<Name, Answers>;
}

export function compared(what: string, ours: Answers, other: Answers, atLeast?: number): Figure {
  const detail = `${inWords(ours)}, against ${inWords(other)}`;
  return { what, ratio: ours.perSecond / other.perSecond, target: atLeast ? { atLeast } : undefined, detail };
}

export function inWords({ perSecond, p99 }: Answers): string {
  return `${Math.round(perSecond)} a second (p99 ${Math.round(p99)} ms)`;
}
