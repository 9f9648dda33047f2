import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { type Figure, inMegabytes, inSeconds, median } from './figure';

export const DIST = join(import.meta.dirname, '..');
export const AVANTAN = join(DIST, 'avantan.js');

export interface Run {
  readonly seconds: number;
  /** The most that was ever resident. */
  readonly bytes: number;
  readonly output: string;
}

const REPORT_MEMORY = `data:text/javascript,import { writeSync } from 'node:fs'; import { isMainThread } from 'node:worker_threads';
  if (isMainThread) process.on('exit', () => writeSync(3, String(process.resourceUsage().maxRSS)));`;

/** A whole process, from its start to its end. It throws if the process fails. */
export async function runNode(args: readonly string[]): Promise<Run> {
  const started = performance.now();
  const child = spawn(process.execPath, ['--import', REPORT_MEMORY, ...args], {
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
  });
  const streams = Promise.all(child.stdio.slice(1).map((stream) => text(stream as Readable)));
  const [status] = (await once(child, 'exit')) as [number | null];
  const seconds = (performance.now() - started) / 1000;
  const [output, errors, kilobytes] = await streams;
  if (status !== 0) throw new Error(`node ${args.slice(0, 2).join(' ')} ended with ${status}:\n${output}${errors}`);
  return { seconds, bytes: 1024 * Number(kilobytes), output: output! };
}

/** Runs the commands in turn, several times over, so that a slow spell touches them alike. Gives the median time of each. */
export async function runInTurns<Name extends string>(
  commands: Record<Name, readonly string[]>,
  turns: number,
): Promise<Record<Name, Run>> {
  const runs = Object.entries<readonly string[]>(commands).map(([name, args]) => ({ name, args, all: [] as Run[] }));
  for (let turn = 0; turn < turns; turn++) for (const { args, all } of runs) all.push(await runNode(args));
  const summary = (all: Run[]): Run => ({
    seconds: median(all.map(({ seconds }) => seconds)),
    bytes: Math.max(...all.map(({ bytes }) => bytes)),
    output: all[0]!.output,
  });
  return Object.fromEntries(runs.map(({ name, all }) => [name, summary(all)])) as Record<Name, Run>;
}

export function describeRun({ seconds, bytes }: Run): string {
  return `${inSeconds(seconds)}, ${inMegabytes(bytes)}`;
}

export function against(base: Run, run: Run): Pick<Figure, 'ratio' | 'detail'> {
  return { ratio: run.seconds / base.seconds, detail: `${describeRun(run)}, against ${inSeconds(base.seconds)}` };
}

export function timeAndMemory(what: string, base: Run, run: Run, atMost?: number): Figure[] {
  const target = atMost === undefined ? undefined : { atMost };
  return [
    { what: `${what}: time`, target, ...against(base, run) },
    { what: `${what}: memory`, target, ...memoryAgainst(base, run) },
  ];
}

export function memoryAgainst(base: Run, run: Run): Pick<Figure, 'ratio' | 'detail'> {
  return { ratio: run.bytes / base.bytes, detail: `${inMegabytes(run.bytes)}, against ${inMegabytes(base.bytes)}` };
}
