import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { allocate } from '@avantan/engine';
import { createMarket } from '@avantan/market';
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import type { Bench } from '../bench';
import { type Figure, inSeconds, median, secondsFor } from '../figure';
import { DIST } from '../run-node';

const PACKAGES = ['algmatch==1.5.2', 'matching==1.4.3'];
const [APPLICANTS, CHOICES] = [5000, 20];
/** Four applicants for each seat, as in the main workload. */
const [PROGRAMMES, SEATS] = [50, 25];
const REPEATS = 21;

type Solutions = Record<string, { seconds: number; seats: (number | null)[] }>;

export async function* otherSolvers({ options }: Bench): AsyncIterable<Figure> {
  const lists = drawLists();
  const market = createMarket({
    seats: Array.from({ length: PROGRAMMES }, (_, at) => ({ programme: String(at), category: 'OPEN', seats: SEATS })),
    applicants: lists.map((list, at) => ({ id: String(at), rank: at + 1, choices: list.map(String) })),
  });
  const times: number[] = [];
  while (times.length < REPEATS) times.push(await secondsFor(() => allocate(market)));
  const ours = new Map(allocate(market).allotments.map(({ applicant, programme }) => [+applicant, +programme]));

  for (const [name, { seconds, seats }] of Object.entries(solveInPython(lists, join(options.dir, 'python')))) {
    if (lists.some((_, at) => seats[at] !== (ours.get(at) ?? null))) throw new Error(`${name} gave another matching.`);
    const theirs = `${inSeconds(seconds)}, against`;
    for (const [call, time] of [['first call', times[0]!] as const, ['later calls', median(times)] as const]) {
      const detail = `${theirs} ${(1000 * time).toFixed(1)} ms`;
      yield { what: `${name} / the engine's ${call}`, ratio: seconds / time, target: { atLeast: 100 }, detail };
    }
  }
}

/** Programmes with lower numbers are more often wanted. */
function drawLists(): number[][] {
  const random = xoroshiro128plus(1);
  const any = (): number => uniformInt(random, 0, PROGRAMMES - 1);
  return Array.from({ length: APPLICANTS }, () => {
    const list = new Set<number>();
    while (list.size < CHOICES) list.add(Math.min(any(), any()));
    return [...list];
  });
}

function solveInPython(lists: readonly number[][], environment: string): Solutions {
  execFileSync('python3', ['-m', 'venv', environment]);
  execFileSync(join(environment, 'bin/pip'), ['install', '--quiet', '--disable-pip-version-check', ...PACKAGES]);
  const input = JSON.stringify({ lists, programmes: PROGRAMMES, seats: SEATS });
  const script = join(DIST, '../apps/bench/src/solvers/solve.py');
  return JSON.parse(execFileSync(join(environment, 'bin/python'), [script], { input, encoding: 'utf8' })) as Solutions;
}
