// Installs the last commit in both ways that users do, each into an empty folder, and runs the main job there.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const root = join(import.meta.dirname, '../..');
const scratch = mkdtempSync(join(tmpdir(), 'avantan-install-'));
const PATIENCE = 600_000;

// What `npm run` has put in the environment points at this checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|command|config_local_prefix)/.test(name)),
);
const run = (cwd, program, ...args) =>
  execFileSync(program, args, { cwd, env, encoding: 'utf8', timeout: PATIENCE, stdio: 'pipe' });

const PROGRAM = `
import { allocate, type Allotment, createMarket } from 'avantan';
const market = createMarket({
  seats: [{ programme: 'P', category: 'OPEN', seats: 1 }],
  applicants: [{ id: 'asha', rank: 1, choices: ['P'] }],
});
const seated: readonly Allotment[] = allocate(market).allotments;
// @ts-expect-error: a market is not a number
export const wrong = () => allocate(1);
console.log(seated[0]?.applicant);
`;

function packed() {
  run(scratch, 'git', 'clone', '--quiet', root, 'clone');
  const archive = run(join(scratch, 'clone'), 'npm', 'pack', '--silent', '--pack-destination', scratch).trim();
  rmSync(join(scratch, 'clone'), { recursive: true });
  return join(scratch, archive);
}

async function tryInstall(name, source) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', source);
  const bin = join(folder, 'node_modules/.bin/avantan');

  assert.equal(run(folder, bin, '--version').trim(), JSON.parse(readFileSync(join(root, 'package.json'))).version);
  cpSync(join(root, 'examples/market'), folder, { recursive: true });
  const market = ['seats', 'applicants', 'choices'].flatMap((file) => [`--${file}`, `${file}.csv`]);
  assert.match(run(folder, bin, 'allocate', ...market, '--out', 'result', '--format', 'xlsx'), /Seated 10 of 12/);
  assert.match(run(folder, bin, 'rules', 'mcc'), /^# Modelled on/);
  assert.match(run(folder, bin, 'verify', ...market, '--allotments', 'result/allotments.xlsx'), /This is the result/);

  writeFileSync(join(folder, 'program.ts'), PROGRAM);
  run(folder, join(root, 'node_modules/.bin/tsc'), '--strict', '--module', 'nodenext', 'program.ts');
  assert.equal(run(folder, process.execPath, 'program.js'), 'asha\n');

  await tryDemo(bin, folder);
  console.log(`${name}: the command, the library and the demo with its portal all work.`);
}

async function tryDemo(bin, cwd) {
  const server = spawn(bin, ['serve', '--demo', '--port', '0'], { cwd, env, timeout: PATIENCE });
  const exit = once(server, 'exit');
  try {
    let output = '';
    const url = await new Promise((resolve, reject) => {
      const hear = (text) =>
        /Round 2 is open/.test((output += text)) &&
        /http:\/\/127\.0\.0\.1:\d+/.test(output) &&
        resolve(/http:\/\/127\.0\.0\.1:\d+/.exec(output)[0]);
      server.stdout.on('data', hear);
      server.stderr.on('data', hear);
      exit.then(() => reject(new Error(`serve ended:\n${output}`)));
    });
    const answer = await fetch(`${url}/graphql`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ query: '{ counselling(id: "demo") { rounds { state } } }' }),
    });
    assert.deepEqual((await answer.json()).data.counselling.rounds, [{ state: 'PUBLISHED' }, { state: 'OPEN' }]);

    const page = await fetch(url, { headers: { accept: 'text/html' } });
    const [, script] = /<script[^>]* src="([^"]+)"/.exec(await page.text()) ?? assert.fail('The portal has no script.');
    assert.match((await fetch(new URL(script, page.url))).headers.get('content-type'), /javascript/);
  } finally {
    server.kill('SIGTERM');
    await exit;
  }
}

try {
  await tryInstall('from-archive', packed());
  await tryInstall('from-git', `git+${pathToFileURL(root).href}`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
