import { readFileSync } from 'node:fs';

const { paths } = JSON.parse(readFileSync(new URL('tsconfig.base.json', import.meta.url), 'utf8')).compilerOptions;

/**
 * In Jest's sandbox, each use of a global is a call into Node.js, so these are handed to each module as arguments.
 * A module then cannot declare one of these names, which is why Buffer is not among them.
 */
const BUSY_GLOBALS = [
  ...['Array', 'BigInt', 'Boolean', 'Error', 'Infinity', 'JSON', 'Map', 'Math', 'Number', 'Object'],
  ...['Promise', 'Reflect', 'RegExp', 'Set', 'String', 'Symbol', 'WeakMap', 'WeakSet'],
  ...['Float64Array', 'Int8Array', 'Int16Array', 'Int32Array', 'Uint8Array', 'Uint16Array', 'Uint32Array'],
];

export default {
  roots: ['<rootDir>/apps', '<rootDir>/libs', '<rootDir>/examples', '<rootDir>/infra'],
  testMatch: ['**/*.spec.ts'],
  testTimeout: 120_000,
  maxWorkers: 2,
  moduleNameMapper: Object.fromEntries(
    Object.entries(paths).map(([name, [path]]) => [`^${name}$`, `<rootDir>/${path}`]),
  ),
  transform: { '\\.[jt]s$|/zstddec/.+\\.mjs$': '@swc/jest' },
  // These packages ship only as ES modules.
  transformIgnorePatterns: ['/node_modules/(?!(@noble|jose|flatqueue|marked|watr|zstddec)/)'],
  sandboxInjectedGlobals: BUSY_GLOBALS,
  setupFiles: ['<rootDir>/infra/jest/seed-properties.cjs', '<rootDir>/infra/jest/no-extra-certificates.cjs'],
  reporters: ['default', '<rootDir>/infra/jest/count-reporter.cjs'],
};
