import { readFileSync } from 'node:fs';

const { paths } = JSON.parse(readFileSync(new URL('tsconfig.base.json', import.meta.url), 'utf8')).compilerOptions;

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
  setupFiles: ['<rootDir>/infra/jest/seed-properties.cjs'],
  reporters: ['default', '<rootDir>/infra/jest/count-reporter.cjs'],
};
