// Bundles the command, the library, the services and the portal into dist/.
import { execFile } from 'node:child_process';
import { chmod, readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { transformFile } from '@swc/core';
import { build } from 'esbuild';
import { build as buildPages } from 'vite';
import { bundlePackages } from './bundle-packages.mjs';
import { GRAPHIQL, LIBRARY, PROGRAMS } from './entry-points.mjs';

process.chdir(join(import.meta.dirname, '../..'));
const { version } = JSON.parse(await readFile('package.json', 'utf8'));

/** Nest reads decorator metadata, which esbuild does not emit. */
const decoratorMetadata = {
  name: 'decorator-metadata',
  setup(bundler) {
    bundler.onLoad({ filter: /\.ts$/ }, async ({ path }) => {
      if (!(await readFile(path, 'utf8')).includes("from '@nestjs/")) return undefined;
      return { contents: (await transformFile(path, { sourceMaps: 'inline' })).code, loader: 'js' };
    });
  },
};

await rm('dist', { recursive: true, force: true });
const types = promisify(execFile)(process.execPath, ['infra/build/build-types.mjs']);
const forNode = {
  outdir: 'dist',
  bundle: true,
  splitting: true,
  packages: 'external',
  platform: 'node',
  target: 'node20',
  format: 'esm',
  sourcemap: true,
  define: { AVANTAN_VERSION: JSON.stringify(version) },
};
await build({ ...forNode, entryPoints: PROGRAMS, plugins: [decoratorMetadata, bundlePackages] });
// The library imports from node_modules, so that a program which uses it shares those packages and chooses their versions.
await build({ ...forNode, entryPoints: LIBRARY, chunkNames: 'library-[hash]' });
await build({
  entryPoints: GRAPHIQL,
  outdir: 'dist/graphiql',
  bundle: true,
  minify: true,
  define: { 'process.env.NODE_ENV': '"production"' },
});
await buildPages({ configFile: 'apps/portal/vite.config.mjs', logLevel: 'warn' });
await types;
await chmod('dist/avantan.js', 0o755);
