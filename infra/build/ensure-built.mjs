// Installs and builds whatever is missing or out of date. It runs before any dependency is there, so it imports none.
// With --no-build it only installs.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

process.chdir(join(import.meta.dirname, '../..'));

function filesUnder(folder) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .filter((file) => !/\.spec\.ts$|\/(testing|e2e)\//.test(file));
}

function runIfChanged(inputs, stamp, npmArguments) {
  const hash = createHash('sha256');
  for (const file of inputs.sort()) hash.update(file).update(readFileSync(file));
  const digest = hash.digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return;

  console.error(`Running npm ${npmArguments[0] === 'run' ? npmArguments.slice(0, 2).join(' ') : npmArguments[0]} …`);
  const { status } = spawnSync('npm', npmArguments, { stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
  writeFileSync(stamp, digest);
}

runIfChanged(['package-lock.json'], 'node_modules/.installed', [
  'ci',
  '--include=dev',
  '--ignore-scripts',
  '--no-audit',
  '--no-fund',
  '--loglevel=error',
]);
if (!process.argv.includes('--no-build'))
  runIfChanged(
    ['package.json', 'package-lock.json', '.swcrc', ...['apps', 'libs', 'infra', 'examples'].flatMap(filesUnder)],
    'dist/.built',
    ['run', 'build', '--silent'],
  );
