// Node.js takes far longer to find and link a package's hundreds of files than to run them, so the programs load their
// dependencies from a few large files. These are built apart from our own code because packages read the names of their
// classes, and esbuild keeps names only by slowing every closure.
import { readFile, writeFile } from 'node:fs/promises';
import { build } from 'esbuild';
import { writeNotices } from './write-notices.mjs';

const FOLDER = 'dist/packages';

/** By this, a file at any depth of dist/ finds the bundles. */
const MANIFEST = { type: 'module', imports: { '#packages/*': './packages/*.js' } };

/** Packages try for these and do without them. The last is native code. */
const OPTIONAL = [
  ...['@apollo/subgraph', '@fastify/view', '@mercuriusjs/gateway', '@valkey/valkey-glide', 'ts-morph'],
  ...['@nestjs/microservices', '@nestjs/platform-express', '@nestjs/websockets'],
  ...['bufferutil', 'class-transformer', 'class-validator', 'pg-native', 'utf-8-validate', 'msgpackr-extract'],
];

const COMMONJS_GLOBALS = `import { createRequire as requireFrom } from 'node:module';
const require = requireFrom(import.meta.url), __filename = import.meta.filename, __dirname = import.meta.dirname;`;

/** Points a build's imports of the `dependencies` of package.json to their bundles, and then makes those. */
export const bundlePackages = {
  name: 'bundle-packages',
  async setup(bundler) {
    const { dependencies } = JSON.parse(await readFile('package.json', 'utf8'));
    const specifiers = new Set();
    bundler.onResolve({ filter: new RegExp(`^(${Object.keys(dependencies).join('|')})(/|$)`) }, ({ path }) => {
      specifiers.add(path);
      return { path: `#packages/${path}`, external: true };
    });
    bundler.onEnd(({ errors }) => (errors.length > 0 ? undefined : bundle([...specifiers].sort())));
  },
};

/** In one build, so that a package which several others import is still loaded once. */
async function bundle(specifiers) {
  const { metafile } = await build({
    entryPoints: Object.fromEntries(specifiers.map((specifier) => [specifier, `entry:${specifier}`])),
    outdir: FOLDER,
    bundle: true,
    splitting: true,
    platform: 'node',
    target: 'node20',
    format: 'esm',
    // Without this, esbuild prefers the files that packages offer to bundlers over those that Node.js would run.
    conditions: [],
    external: OPTIONAL,
    keepNames: true,
    // Less to parse, and a stack trace still names its functions.
    minifyWhitespace: true,
    lineLimit: 500,
    banner: { js: COMMONJS_GLOBALS },
    metafile: true,
    plugins: [entries],
  });
  await writeFile('dist/package.json', JSON.stringify(MANIFEST));
  await writeNotices(Object.keys(metafile.inputs), `${FOLDER}/NOTICES.txt`);
}

const entries = {
  name: 'entries',
  setup(bundler) {
    bundler.onResolve({ filter: /^(entry|exports):/ }, ({ path }) => {
      const [namespace, specifier] = path.split(':');
      // By this ending, esbuild gives a CommonJS package the default export that Node.js does.
      return { namespace, path: `${specifier}.mjs`, pluginData: specifier };
    });
    // Across chunks, esbuild runs modules out of order, which breaks Nest. Those behind a `require` run as Node.js would.
    bundler.onLoad({ filter: /./, namespace: 'entry' }, async ({ pluginData: specifier }) => {
      const names = await namesIn(specifier);
      const locals = names.map((name) => `${name}: $${name}`);
      const exported = names.map((name) => `$${name} as ${name}`);
      return { contents: `const { ${locals} } = require('exports:${specifier}'); export { ${exported} };` };
    });
    bundler.onLoad({ filter: /./, namespace: 'exports' }, async ({ pluginData: specifier }) => ({
      contents: `export { ${await namesIn(specifier)} } from '${specifier}';`,
      resolveDir: '.',
    }));
  },
};

/** esbuild cannot see the names that a CommonJS package exports, so Node.js is asked. */
async function namesIn(specifier) {
  return Object.keys(await import(specifier)).filter((name) => /^(?!__esModule$)[\w$]+$/.test(name));
}
