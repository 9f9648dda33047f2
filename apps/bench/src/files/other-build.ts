import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Bench } from '../bench';
import type { Figure } from '../figure';
import { against, memoryAgainst, runInTurns } from '../run-node';

/** `allocate` with no rulebook, against the build that `--other-build` names. Without that, it has no figures. */
export async function* otherBuild(bench: Bench): AsyncIterable<Figure> {
  const { otherBuild: program, turns } = bench.options;
  if (program === undefined) return;
  const workload = await bench.workload();
  const { theirs, ours } = await runInTurns(
    { theirs: bench.allocateCommand(workload, 'other-build', program), ours: bench.allocateCommand(workload) },
    turns,
  );
  for (const file of ['allotments.csv', 'seat-status.csv']) {
    const bytesIn = (folder?: string): Buffer => readFileSync(join(bench.resultFolder(folder), file));
    if (!bytesIn('other-build').equals(bytesIn())) throw new Error(`${program} gave another ${file}.`);
  }
  yield { what: 'allocate / that of the other build: time', target: { atMost: 1 }, ...against(theirs, ours) };
  yield { what: 'allocate / that of the other build: memory', ...memoryAgainst(theirs, ours) };
}
