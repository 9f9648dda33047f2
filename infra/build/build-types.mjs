// Writes dist/index.d.ts: the library's types in one file, with no trace of the workspace's own import paths.
import { join } from 'node:path';
import { rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';

process.chdir(join(import.meta.dirname, '../..'));

const types = await rollup({
  input: 'apps/cli/src/library.ts',
  plugins: [dts({ tsconfig: 'tsconfig.base.json', compilerOptions: { stripInternal: true } })],
});
await types.write({ file: 'dist/index.d.ts' });
