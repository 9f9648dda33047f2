import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { REPOSITORY, runAvantan, scratchFolder } from '@avantan/harness';
import ts from 'typescript';

const scratch = scratchFolder();
const read = (path: string) => readFileSync(join(REPOSITORY, path), 'utf8');
const manifest = JSON.parse(read('package.json'));
const unbundled = (specifier: string) => specifier.replace(/^#packages\//, '');

describe('the library', () => {
  // Never write this file again: it is what programs were written against.
  const released = read('apps/cli/src/fixtures/library-0.1.0.d.ts.txt');
  const namesAfter = (words: string) => new RegExp(`^${words} \\{ (.*) \\};`, 'm').exec(released)![1]!.split(', ');

  /** What a program written against the release would be told by these types. */
  function breaksIn(types: string): string[] {
    // Private members make two classes differ, though no program can see them.
    const shown = (text: string) => text.replace(/^ +private .*\n/gm, '');
    scratch.write('released.d.ts', shown(released));
    scratch.write('current.d.ts', shown(types));
    scratch.write(
      'program.ts',
      `import * as released from './released'; import * as current from './current';`,
      'export const values: typeof released = current;',
      ...namesAfter('export type').flatMap((name) => [
        `export const given${name} = (value: released.${name}): current.${name} => value;`,
        `export const taken${name} = (value: current.${name}): released.${name} => value;`,
      ]),
    );
    const options = { strict: true, types: [], lib: ['lib.es2023.d.ts'], skipDefaultLibCheck: true };
    const program = ts.createProgram([scratch.path('program.ts')], options);
    return ts
      .getPreEmitDiagnostics(program)
      .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '));
  }

  it('has types that every program written against the release still meets', () => {
    expect(breaksIn(read(manifest.types))).toEqual([]);
  });

  it('is guarded by a check that sees a lost export and a changed field', () => {
    const broken = released
      .replace(', oneToOneChoice,', ',')
      .replace('readonly dereserved: boolean', 'readonly dereserved: string');
    expect(breaksIn(broken)).toEqual(
      expect.arrayContaining([expect.stringContaining('oneToOneChoice'), expect.stringContaining('dereserved')]),
    );
  });

  it('exports at run time all that the release did', () => {
    const program = `console.log(JSON.stringify(Object.keys(await import('avantan'))))`;
    const names = execFileSync(process.execPath, ['--input-type=module', '--eval', program], {
      cwd: REPOSITORY,
      encoding: 'utf8',
    });
    expect(JSON.parse(names)).toEqual(expect.arrayContaining(namesAfter('export')));
  });
});

describe('the package', () => {
  it('depends on every package that its programs import', () => {
    const imported = new Set<string>();
    const visit = (file: string, seen: Set<string>): void => {
      if (seen.has(file)) return;
      seen.add(file);
      for (const { fileName } of ts.preProcessFile(read(`dist/${file}`)).importedFiles) {
        if (fileName.startsWith('./')) visit(fileName.slice(2), seen);
        else if (!isBuiltin(fileName)) imported.add(/^(?:@[^/]+\/)?[^/]+/.exec(unbundled(fileName))![0]);
      }
    };
    // A chunk's name ends in a digest. Some serve only the tools in dist/infra, which do not ship.
    const programs = readdirSync(join(REPOSITORY, 'dist')).filter((file) => /(?<!-[A-Z0-9]{8})\.js$/.test(file));
    const seen = new Set<string>();
    for (const file of programs) visit(file, seen);
    expect(imported).toContain('@nestjs/core');
    expect([...imported].filter((name) => !(name in manifest.dependencies))).toEqual([]);
  });

  it('carries the licence of a package that it bundles', () => {
    const notices = read('dist/packages/NOTICES.txt');
    expect(notices).toContain(
      `kafkajs ${manifest.dependencies.kafkajs} (MIT)\n\n${read('node_modules/kafkajs/LICENSE')}`,
    );
  });

  it('runs a file command without loading a server, a database or the readers of workbooks', async () => {
    scratch.write(
      'log.mjs',
      `import { appendFileSync } from 'node:fs';`,
      `export const resolve = (name, context, next) => (appendFileSync('imports.txt', name + '\\n'), next(name, context));`,
    );
    scratch.write('hook.mjs', `import { register } from 'node:module';`, `register('./log.mjs', import.meta.url);`);
    const market = ['seats', 'applicants', 'choices'].flatMap((file) => [
      `--${file}`,
      join(REPOSITORY, `examples/market/${file}.csv`),
    ]);
    const env = { NODE_OPTIONS: `--import ${pathToFileURL(scratch.path('hook.mjs')).href}` };
    expect(await runAvantan(['allocate', ...market, '--out', 'result'], { cwd: scratch.path(), env })).toMatchObject({
      status: 0,
    });

    const imports = scratch.read('imports.txt').split('\n').map(unbundled);
    expect(imports).toContain('commander');
    expect(
      imports.filter((name) =>
        /^(@nestjs|pg$|kysely|bullmq|kafkajs|fastify|graphql|undici|yauzl|saxes|fflate)/.test(name),
      ),
    ).toEqual([]);
  });

  it('gives its version, and examples in the help of every command', async () => {
    expect((await runAvantan(['--version'])).stdout).toBe(`${manifest.version}\n`);
    const { stdout } = await runAvantan(['--help']);
    expect(stdout).toMatch(/\nExamples:\n {2}avantan /);
    const commands = [...stdout.split('Commands:')[1]!.matchAll(/^ {2}(?!help|avantan)([\w-]+)/gm)].map(
      ([, name]) => name!,
    );
    expect(commands).toContain('rank');
    for (const command of commands)
      expect((await runAvantan([command, '--help'])).stdout).toMatch(new RegExp(`Examples?:\\n[^]*avantan ${command}`));
  });
});
