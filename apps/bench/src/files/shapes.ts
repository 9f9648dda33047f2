import type { Bench } from '../bench';
import type { Figure } from '../figure';
import { against, runInTurns, timeAndMemory } from '../run-node';
import { shapeFiles, type ShapeName, SHAPES } from './shape-files';

const APPLICANTS = 100_000;
const NAMES = Object.keys(SHAPES) as ShapeName[];

/** Markets whose costs JoSAA's hides. `verify` fails the benchmark unless it accepts what `allocate` wrote. */
export async function* shapes(bench: Bench): AsyncIterable<Figure> {
  const commands: Record<string, string[]> = {};
  for (const name of NAMES) {
    const workload = await shapeFiles(bench.options.dir, name, APPLICANTS);
    commands[name] = bench.allocateCommand(workload, name);
    commands[`verify ${name}`] = bench.verifyCommand(workload, name);
  }
  const runs = await runInTurns(commands, bench.options.turns);
  for (const name of NAMES.slice(1)) yield* timeAndMemory(`${name} / plain`, runs.plain!, runs[name]!, 2.5);
  for (const name of NAMES)
    yield {
      what: `${name}: verify / allocate`,
      target: { atMost: 2 },
      ...against(runs[name]!, runs[`verify ${name}`]!),
    };
}

export async function* shapesAtScale(bench: Bench): AsyncIterable<Figure> {
  const { dir, turns } = bench.options;
  for (const name of NAMES) {
    const command = async (applicants: number): Promise<string[]> =>
      bench.allocateCommand(await shapeFiles(dir, name, applicants), name);
    const { few, many } = await runInTurns(
      { few: await command(APPLICANTS), many: await command(10 * APPLICANTS) },
      turns,
    );
    yield* timeAndMemory(`${name}: ten times the applicants`, few, many, 12);
  }
}
