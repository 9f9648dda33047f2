import { existsSync } from 'node:fs';
import { join, parse } from 'node:path';
import { MEAN_CHOICES } from '@avantan/simulation';
import type { Figure } from './figure';
import { AVANTAN, type Run, runInTurns, runNode } from './run-node';

export interface BenchOptions {
  readonly seats: string;
  /** Made-up files are kept here, and used again. */
  readonly dir: string;
  readonly applicants: number;
  readonly turns: number;
  readonly floor: string;
  /** Another build's avantan.js. */
  readonly otherBuild?: string;
}

export interface Workload {
  readonly seats: string;
  readonly applicants: string;
  readonly choices: string;
  readonly ranks?: string;
  readonly counting?: string;
}

export type Benchmark = (bench: Bench) => AsyncIterable<Figure>;

/** What the benchmarks of one run share. */
export class Bench {
  private yardstick?: Promise<Run>;

  constructor(readonly options: BenchOptions) {}

  workload(applicants = this.options.applicants, choicesEach = MEAN_CHOICES): Promise<Workload> {
    const { seats, dir } = this.options;
    return simulated(seats, applicants, choicesEach, dir);
  }

  /** The same for a seat file that a benchmark made. Its files are kept under its name. */
  workloadOn(seats: string, applicants: number, choicesEach = MEAN_CHOICES): Promise<Workload> {
    return simulated(seats, applicants, choicesEach, join(this.options.dir, parse(seats).name));
  }

  resultFolder(name = 'result'): string {
    return join(this.options.dir, name);
  }

  allocateCommand(workload: Workload, result?: string, program = AVANTAN): string[] {
    return [program, 'allocate', ...flagsOf({ ...workload, out: this.resultFolder(result) })];
  }

  /** Checks what `allocateCommand` wrote. */
  verifyCommand(workload: Workload, result?: string): string[] {
    return [
      AVANTAN,
      'verify',
      ...flagsOf({ ...workload, allotments: join(this.resultFolder(result), 'allotments.csv') }),
    ];
  }

  /** `allocate` on the main workload, which other work is measured against. Its result is left in `resultFolder()`. */
  allocate(): Promise<Run> {
    return (this.yardstick ??= this.workload()
      .then((workload) => runInTurns({ run: this.allocateCommand(workload) }, this.options.turns))
      .then(({ run }) => run));
  }
}

async function simulated(seats: string, applicants: number, choicesEach: number, dir: string): Promise<Workload> {
  const out = join(dir, `${applicants}-with-${choicesEach}`);
  const files = { seats, applicants: join(out, 'applicants.csv'), choices: join(out, 'choices.csv') };
  const flags = flagsOf({ seats, applicants, 'choices-each': choicesEach, seed: 1, out });
  if (!existsSync(files.choices)) await runNode([AVANTAN, 'simulate', ...flags]);
  const ranks = join(out, 'ranks.csv');
  return existsSync(ranks) ? { ...files, ranks } : files;
}

export function flagsOf(values: object): string[] {
  return Object.entries(values).flatMap(([name, value]) => [`--${name}`, String(value)]);
}
