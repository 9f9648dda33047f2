// Stryker makes one small change at a time to a library, and lists those that its own specs do not notice.
import { join } from 'node:path';

const library = `libs/domain/${process.env.MUTATED_LIBRARY}`;
const output = `coverage/mutation/${process.env.MUTATED_LIBRARY}`;

export default {
  mutate: [`${library}/src/**/*.ts`, '!**/*.spec.ts', '!**/testing/**'],
  ignorePatterns: [
    '/*',
    '!/libs',
    '!/infra',
    '!/rulebooks',
    '!/.swcrc',
    '!/jest.config.mjs',
    '!/tsconfig.base.json',
    '!/package.json',
  ],
  testRunner: 'jest',
  jest: {
    configFile: 'jest.config.mjs',
    config: {
      roots: [`<rootDir>/${library}`],
      // Each of these would take seconds for every mutant that survives.
      testPathIgnorePatterns: ['exhaustive', 'ladder-claims', 'mechanism.property', 'optimal-seating.property'],
      runner: '<rootDir>/infra/mutation/runner.cjs',
      testEnvironment: join(import.meta.dirname, 'environment.cjs'),
      setupFilesAfterEnv: ['<rootDir>/infra/mutation/shorten-properties.cjs'],
    },
  },
  coverageAnalysis: 'perTest',
  disableTypeChecks: false,
  concurrency: 1,
  maxTestRunnerReuse: 200,
  timeoutMS: 10_000,
  incremental: true,
  incrementalFile: `${output}/results.json`,
  tempDirName: `${output}/sandbox`,
  reporters: ['progress', 'clear-text', 'html'],
  clearTextReporter: { reportMutants: false, reportTests: false },
  htmlReporter: { fileName: `${output}/index.html` },
};
