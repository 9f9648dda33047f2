import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { brotliCompressSync, constants, gzipSync } from 'node:zlib';
import { defineConfig } from 'vite';

/** The gateway sends these as they are, so no request pays for compression. */
const precompress = {
  name: 'precompress',
  writeBundle({ dir }, bundle) {
    for (const { fileName, code, source } of Object.values(bundle)) {
      if (!fileName.startsWith('assets/')) continue;
      const params = { [constants.BROTLI_PARAM_QUALITY]: 9 };
      writeFileSync(join(dir, `${fileName}.br`), brotliCompressSync(code ?? source, { params }));
      writeFileSync(join(dir, `${fileName}.gzip`), gzipSync(code ?? source));
    }
  },
};

const GATEWAY = 'http://127.0.0.1:4000';

export default defineConfig({
  root: import.meta.dirname,
  base: '/portal/',
  plugins: [precompress],
  resolve: { tsconfigPaths: true },
  build: {
    outDir: '../../dist/portal',
    emptyOutDir: true,
    // The first with all that the pages use, such as toSpliced and :has().
    target: ['chrome111', 'firefox121', 'safari16.4'],
    reportCompressedSize: false,
    cssCodeSplit: false,
    // The libraries' "use client" is for servers that render, and there is none here.
    rolldownOptions: { checks: { moduleLevelDirective: false, pluginTimings: false } },
  },
  server: { proxy: { '/graphql': GATEWAY, '/counsellings': GATEWAY, '/.well-known': GATEWAY } },
});
