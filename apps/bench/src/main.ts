import { existsSync, mkdirSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir, totalmem } from 'node:os';
import { join } from 'node:path';
import { Argument, Command } from 'commander';
import { Bench, type Benchmark, type BenchOptions } from './bench';
import { HEADING, lineFor } from './figure';
import { allocating, scaling } from './files/file-commands';
import { meritLists } from './files/merit-lists';
import { otherBuild } from './files/other-build';
import { parsers } from './files/parsers';
import { rulebooks } from './files/rulebooks';
import { shapes, shapesAtScale } from './files/shapes';
import { million } from './platform/million';
import { laterImport, rounds } from './platform/rounds';
import { signedRound, signedSubmissions } from './platform/signing';
import { choiceFilling } from './portal/choice-filling';
import { requests } from './requests/requests';
import { DIST } from './run-node';
import { otherSolvers } from './solvers/other-solvers';

const BENCHMARKS: Record<string, Benchmark> = {
  allocate: allocating,
  scale: scaling,
  shapes,
  'shapes-at-scale': shapesAtScale,
  rulebooks,
  'merit-lists': meritLists,
  'other-build': otherBuild,
  parsers,
  solvers: otherSolvers,
  portal: choiceFilling,
  platform: (bench) => rounds(bench, 'one machine'),
  cluster: (bench) => rounds(bench, 'Kafka and Redis'),
  'later-import': laterImport,
  requests,
  million,
  'signed-submissions': signedSubmissions,
  'signed-round': signedRound,
};

const NAMES = Object.keys(BENCHMARKS);
const REAL_DATA = process.env.AVANTAN_REAL_DATA || '../shared/data';

const program = new Command('npm run bench --')
  .description('Measures speed and memory, as ratios within one run. Run it on a machine that is otherwise idle.')
  .addArgument(new Argument('[benchmarks...]', 'all, if none is named').choices(NAMES).default(NAMES))
  .option('--seats <file>', 'the seat matrix', join(REAL_DATA, 'josaa-2025/seats.csv'))
  .option('--applicants <n>', 'in the main workload', Number, 250_000)
  .option('--turns <n>', 'how often each command is run, for its median', (text) => Number(text), 3)
  .option('--dir <folder>', 'keeps the made-up files of one seat matrix', join(tmpdir(), 'avantan-bench'))
  .option('--floor <script>', 'reads the file that it is given', join(DIST, 'infra/floor.js'))
  .option('--other-build <script>', "another build's dist/avantan.js, for the benchmark other-build")
  .action(async (names: string[], options: BenchOptions) => {
    if (!existsSync(options.seats)) program.error(`There is no ${options.seats}. Give --seats <file>.`);
    // Among all the benchmarks, other-build is passed over if there is none. Asked for by name, it needs one.
    if (options.otherBuild === undefined ? program.args.includes('other-build') : !existsSync(options.otherBuild))
      program.error("Give --other-build <script>, with the path of another build's dist/avantan.js.");
    mkdirSync(options.dir, { recursive: true });
    const machine = `${availableParallelism()} cores of ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB`;
    console.log(`${machine}, Node.js ${process.versions.node}\n\n${HEADING}`);
    const bench = new Bench(options);
    for (const name of names) for await (const figure of BENCHMARKS[name]!(bench)) console.log(lineFor(figure));
  });

await program.parseAsync();
