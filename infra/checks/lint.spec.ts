import { execFileSync } from 'node:child_process';
import {
  appendFileSync,
  cpSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT, runTool } from './testing/run-tool';

describe('the layers', () => {
  const [BOUNDARY, RESTRICTED] = ['@nx/enforce-module-boundaries', 'no-restricted-imports'];
  const CASES: [string, string, string, string[]][] = [
    ['libs/domain/verifier/src/verify.ts', 'OPEN', '@avantan/market', []],
    ['libs/domain/verifier/src/verify.ts', 'allocate', '@avantan/engine', [BOUNDARY]],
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
      execFileSync(process.execPath, [program], { cwd: ROOT, input: JSON.stringify(texts), encoding: 'utf8' }),
    );
  });

  CASES.forEach(([file, name, from, rules], at) =>
    it(`${rules.length > 0 ? 'forbid' : 'allow'} ${file} to import ${name} from ${from}`, () => {
      expect(broken[at]).toEqual(rules);
    }),
  );
});

it('forbids a circle of imports, even through a type', () => {
  const folder = mkdtempSync(join(tmpdir(), 'avantan-'));
  writeFileSync(join(folder, 'one.ts'), "import { other } from './other';\nexport type One = typeof other;\n");
  writeFileSync(join(folder, 'other.ts'), "import type { One } from './one';\nexport const other: One[] = [];\n");
  const outcome = runTool('oxlint', '--config', '.oxlintrc.json', folder);
  rmSync(folder, { recursive: true });
  expect(outcome).toMatchObject({ status: 1, stdout: expect.stringContaining('no-cycle') });
});

it("finds an unused file, an unused dependency, and an unused export behind a library's index", () => {
  const copy = mkdtempSync(join(tmpdir(), 'avantan-'));
  const isCode = (name: string) => /^(apps|libs|infra|examples)$|\.(json|m?js)$/.test(name);
  for (const name of readdirSync(ROOT).filter(isCode)) cpSync(join(ROOT, name), join(copy, name), { recursive: true });
  symlinkSync(join(ROOT, 'node_modules'), join(copy, 'node_modules'));

  writeFileSync(join(copy, 'libs/domain/market/src/stray.ts'), 'export {};\n');
  appendFileSync(join(copy, 'libs/domain/market/src/room.ts'), 'export const UNASKED = 1;\n');
  const manifest = JSON.parse(readFileSync(join(copy, 'package.json'), 'utf8'));
  manifest.dependencies.idle = '1';
  writeFileSync(join(copy, 'package.json'), JSON.stringify(manifest));

  const { status, stdout } = runTool('knip', '--no-progress', '--directory', copy);
  rmSync(copy, { recursive: true });
  expect([status, stdout.match(/stray|idle|UNASKED/g)]).toEqual([1, ['stray', 'idle', 'UNASKED']]);
});
