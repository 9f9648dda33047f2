/** One line of the report. */
export interface Figure {
  readonly what: string;
  /** Of two measurements that were taken in this run. */
  readonly ratio: number;
  readonly target?: { readonly atMost: number } | { readonly atLeast: number };
  /** The measurements themselves. */
  readonly detail: string;
}

export const HEADING = '| What | Ratio | Target | Measured |\n| --- | --- | --- | --- |';

export function lineFor({ what, ratio, target, detail }: Figure): string {
  const isMet = !target || ('atMost' in target ? ratio <= target.atMost : ratio >= target.atLeast);
  const bound = !target ? '' : 'atMost' in target ? `≤ ${target.atMost}` : `≥ ${target.atLeast}`;
  return `| ${what} | ${ratio.toFixed(ratio < 100 ? 2 : 0)} | ${bound}${isMet ? '' : ', missed'} | ${detail} |`;
}

export function median(values: readonly number[]): number {
  return values.toSorted((one, other) => one - other)[values.length >> 1]!;
}

export async function secondsFor(work: () => unknown): Promise<number> {
  const started = performance.now();
  await work();
  return (performance.now() - started) / 1000;
}

export function inSeconds(seconds: number): string {
  return `${seconds.toPrecision(3)} s`;
}

export function inMegabytes(bytes: number): string {
  return `${Math.round(bytes / 1e6).toLocaleString('en-US')} MB`;
}
