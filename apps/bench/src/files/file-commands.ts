import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Bench } from '../bench';
import { type Figure, inMegabytes } from '../figure';
import { against, runInTurns, timeAndMemory } from '../run-node';
import { inForm } from './rewrite';

const GIGABYTE = 1e9;

export async function* allocating(bench: Bench): AsyncIterable<Figure> {
  const clean = await bench.workload();
  const long = {
    ...clean,
    applicants: inForm(clean.applicants, 'long-ids'),
    choices: inForm(clean.choices, 'long-ids'),
  };
  const { floor, turns } = bench.options;
  const runs = await runInTurns(
    {
      floor: [floor, clean.choices],
      clean: bench.allocateCommand(clean),
      verify: bench.verifyCommand(clean),
      shuffled: bench.allocateCommand({ ...clean, choices: inForm(clean.choices, 'shuffled') }, 'shuffled'),
      quoted: bench.allocateCommand({ ...clean, choices: inForm(clean.choices, 'quoted') }, 'quoted'),
      longFloor: [floor, long.choices],
      long: bench.allocateCommand(long, 'long-ids'),
    },
    turns,
  );
  const allotmentsIn = (folder?: string): Buffer => readFileSync(join(bench.resultFolder(folder), 'allotments.csv'));
  for (const form of ['shuffled', 'quoted']) {
    if (!allotmentsIn(form).equals(allotmentsIn())) throw new Error(`The ${form} file gave another result.`);
  }

  const size = (path: string): string => inMegabytes(statSync(path).size);
  yield {
    what: `allocate, ${size(clean.choices)} / floor`,
    target: { atMost: 3.5 },
    ...against(runs.floor, runs.clean),
  };
  yield {
    what: `allocate, 12-digit ids, ${size(long.choices)} / floor`,
    target: { atMost: 3.5 },
    ...against(runs.longFloor, runs.long),
  };
  const bytes = Math.max(runs.clean.bytes, runs.long.bytes);
  yield { what: 'its memory / 1 GB', ratio: bytes / GIGABYTE, target: { atMost: 1 }, detail: inMegabytes(bytes) };
  yield { what: 'rows shuffled / clean', target: { atMost: 3 }, ...against(runs.clean, runs.shuffled) };
  yield { what: 'quoted and CRLF / clean', target: { atMost: 3 }, ...against(runs.clean, runs.quoted) };
  yield { what: 'verify / allocate', target: { atMost: 2 }, ...against(runs.clean, runs.verify) };
}

export async function* scaling(bench: Bench): AsyncIterable<Figure> {
  const { applicants, turns } = bench.options;
  const { tenth, whole } = await runInTurns(
    {
      tenth: bench.allocateCommand(await bench.workload(applicants / 10), 'tenth'),
      whole: bench.allocateCommand(await bench.workload()),
    },
    turns,
  );
  yield* timeAndMemory('ten times the applicants', tenth, whole, 12);
}
