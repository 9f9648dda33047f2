import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Figure } from './figure';
import { AVANTAN, type Run, runInTurns, runNode } from './run-node';

export interface BenchOptions {
  readonly seats: string;
  /** Made-up files are kept here, and used again. */
  readonly dir: string;
  readonly applicants: number;
  readonly turns: number;
  readonly floor: string;
}

export interface Workload {
  readonly seats: string;
  readonly applicants: string;
  readonly choices: string;
}

export type Benchmark = (bench: Bench) => AsyncIterable<Figure>;

/** What the benchmarks of one run share. */
export class Bench {
  private yardstick?: Promise<Run>;

  constructor(readonly options: BenchOptions) {}

  async workload(applicants = this.options.applicants, choicesEach = 112): Promise<Workload> {
    const { seats, dir } = this.options;
    const out = join(dir, `${applicants}-with-${choicesEach}`);
    const files = { seats, applicants: join(out, 'applicants.csv'), choices: join(out, 'choices.csv') };
    const flags = flagsOf({ seats, applicants, 'choices-each': choicesEach, seed: 1, out });
    if (!existsSync(files.choices)) await runNode([AVANTAN, 'simulate', ...flags]);
    return files;
  }

  resultFolder(name = 'result'): string {
    return join(this.options.dir, name);
  }

  allocateCommand(workload: Workload, result?: string): string[] {
    return [AVANTAN, 'allocate', ...flagsOf({ ...workload, out: this.resultFolder(result) })];
  }

  /** `allocate` on the main workload, which other work is measured against. Its result is left in `resultFolder()`. */
  allocate(): Promise<Run> {
    return (this.yardstick ??= this.workload()
      .then((workload) => runInTurns({ run: this.allocateCommand(workload) }, this.options.turns))
      .then(({ run }) => run));
  }
}

export function flagsOf(values: object): string[] {
  return Object.entries(values).flatMap(([name, value]) => [`--${name}`, String(value)]);
}
