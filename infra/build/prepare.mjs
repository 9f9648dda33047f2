// npm runs this after installing, before packing, and when the package is installed from git, where dist/ does not exist.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';

const root = join(import.meta.dirname, '../..');
const hasTools = existsSync(join(root, 'node_modules/esbuild'));
const isPacking = ['pack', 'publish'].includes(process.env.npm_command);

// `npm ci --omit=dev` has nothing to build with, and asks for no build.
if (hasTools || isPacking) {
  const script = join(import.meta.dirname, hasTools ? 'build.mjs' : 'ensure-built.mjs');
  // The standard output of `npm pack` is the name of its archive, and scripts read it.
  process.exitCode = spawnSync(process.execPath, [script], { stdio: ['ignore', 2, 2] }).status ?? 1;
}
