// Runs Stryker on the engine and then the verifier, or on the one that is named. Further arguments go to Stryker.
// It is fetched only here, which keeps it out of every other install.
import { spawnSync } from 'node:child_process';

const PACKAGES = ['@stryker-mutator/core@9.6.1', '@stryker-mutator/jest-runner@9.6.1'];
const LIBRARIES = ['engine', 'verifier'];

const [first, ...rest] = process.argv.slice(2);
const [libraries, flags] = LIBRARIES.includes(first) ? [[first], rest] : [LIBRARIES, process.argv.slice(2)];
// Stryker uses our Jest, so it needs none installed as its peer.
const npx = ['--yes', '--legacy-peer-deps', ...PACKAGES.map((name) => `--package=${name}`)];

for (const library of libraries) {
  const { status } = spawnSync('npx', [...npx, 'stryker', 'run', 'infra/mutation/stryker.config.mjs', ...flags], {
    stdio: 'inherit',
    env: { ...process.env, MUTATED_LIBRARY: library },
  });
  if (status !== 0) process.exit(status ?? 1);
}
