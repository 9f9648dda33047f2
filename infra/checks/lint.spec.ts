import { execFileSync } from 'node:child_process';
import { appendFileSync, cpSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { REPOSITORY, scratchFolder } from '@avantan/harness';
import { runTool } from './testing/run-tool';

const scratch = scratchFolder();

describe('the layers', () => {
  const [BOUNDARY, RESTRICTED] = ['@nx/enforce-module-boundaries', 'no-restricted-imports'];
  const CASES: [string, string, string, string[]][] = [
    ['libs/domain/verifier/src/verify.ts', 'OPEN', '@avantan/market', []],
    ['libs/domain/verifier/src/verify.ts', 'allocate', '@avantan/engine', [BOUNDARY]],
    ['libs/domain/verifier/src/verify.ts', 'Placement', '@avantan/market', [RESTRICTED]],
    ['libs/domain/verifier/src/verify.ts', 'readFile', 'node:fs', [RESTRICTED]],
    ['libs/domain/counselling/src/roll.ts', 'csvText', '@avantan/tables', [BOUNDARY]],
    ['libs/domain/counselling/src/roll.ts', 'logger', '@avantan/service', [BOUNDARY]],
    ['libs/domain/counselling/src/roll.ts', 'readFile', 'node:fs', [RESTRICTED]],
    ['libs/domain/counselling/src/roll.ts', 'readFile', 'fs', [RESTRICTED]],
    ['libs/domain/counselling/src/roll.ts', 'request', 'undici', [RESTRICTED]],
    ['libs/domain/counselling/src/roll.ts', 'randomUUID', 'node:crypto', [RESTRICTED]],
    ['libs/domain/counselling/src/roll.ts', 'createHash', 'node:crypto', []],
    ['libs/files/tables/src/source.ts', 'quote', '@avantan/market', []],
    ['libs/files/tables/src/source.ts', 'SeatMatrix', '@avantan/market', [RESTRICTED]],
    ['libs/files/tables/src/source.ts', 'readSeats', '@avantan/market-files', [BOUNDARY]],
    ['libs/files/market-files/src/limits.ts', 'rankRoll', '@avantan/converters', [BOUNDARY]],
    ['libs/files/market-files/src/limits.ts', 'Row', '../../tables/src/read/row', [BOUNDARY]],
    ['libs/files/market-files/src/limits.ts', 'csv', '@avantan/tables/testing', [RESTRICTED]],
    ['libs/platform/service/src/within.ts', 'csvText', '@avantan/tables', [BOUNDARY]],
    ['apps/gateway/src/main.ts', 'allocate', '@avantan/engine', [BOUNDARY]],
    ['examples/admission-list/main.ts', 'OPEN', '@avantan/market', [BOUNDARY]],
  ];
  let broken: string[][];

  beforeAll(() => {
    // Without the graph of projects, the rule on boundaries passes everything.
    expect(runTool('nx', 'show', 'projects')).toMatchObject({ status: 0 });
    const texts = CASES.map(([file, name, from]) => [
      file,
      `import { ${name} } from '${from}';\nexport { ${name} };\n`,
    ]);
    const program = join(__dirname, 'testing/lint-texts.mjs');
    broken = JSON.parse(
      execFileSync(process.execPath, [program], { cwd: REPOSITORY, input: JSON.stringify(texts), encoding: 'utf8' }),
    );
  });

  CASES.forEach(([file, name, from, rules], at) =>
    it(`${rules.length > 0 ? 'forbid' : 'allow'} ${file} to import ${name} from ${from}`, () => {
      expect(broken[at]).toEqual(rules);
    }),
  );
});

it('forbids a circle of imports, even through a type', () => {
  scratch.write('one.ts', "import { other } from './other';", 'export type One = typeof other;');
  scratch.write('other.ts', "import type { One } from './one';", 'export const other: One[] = [];');
  const outcome = runTool('oxlint', '--config', '.oxlintrc.json', scratch.path());
  expect(outcome).toMatchObject({ status: 1, stdout: expect.stringContaining('no-cycle') });
});

it("finds an unused file, an unused dependency, and an unused export behind a library's index", () => {
  const isCode = (name: string) => /^(apps|libs|infra|examples)$|\.(json|m?js)$/.test(name);
  for (const name of readdirSync(REPOSITORY).filter(isCode))
    cpSync(join(REPOSITORY, name), scratch.path(name), { recursive: true });
  symlinkSync(join(REPOSITORY, 'node_modules'), scratch.path('node_modules'));

  scratch.write('libs/domain/market/src/stray.ts', 'export {};');
  appendFileSync(scratch.path('libs/domain/market/src/room.ts'), 'export const UNASKED = 1;\n');
  const manifest = JSON.parse(scratch.read('package.json'));
  manifest.dependencies.idle = '1';
  scratch.write('package.json', JSON.stringify(manifest));

  const { status, stdout } = runTool('knip', '--no-progress', '--directory', scratch.path());
  expect([status, stdout.match(/stray|idle|UNASKED/g)]).toEqual([1, ['stray', 'idle', 'UNASKED']]);
});
