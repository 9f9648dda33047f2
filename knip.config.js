// Finds unused files, exports and dependencies.
import { GRAPHIQL, LIBRARY, PROGRAMS } from './infra/build/entry-points.mjs';

export default {
  entry: [
    ...Object.values(PROGRAMS),
    ...Object.values(LIBRARY),
    ...GRAPHIQL,
    'apps/portal/src/main.tsx',
    // Each of these is named to a tool or to another process, not imported.
    'jest.config.mjs',
    'apps/portal/vite.config.mjs',
    'infra/build/build-types.mjs',
    'infra/checks/testing/lint-texts.mjs',
    'infra/jest/*',
    'infra/mutation/*',
    'libs/platform/job-queue/src/testing/processor.ts',
  ],
  // Read, Jest's configuration would make each library's index an entry, and so excuse all that it exports.
  jest: { config: [], entry: ['**/*.spec.ts'] },
  // The last two are parts of Jest, and must be the copies that it uses.
  ignoreDependencies: ['@swc/jest', 'jest-runner', 'jest-environment-node'],
  ignoreBinaries: ['mvn', 'redis-server', 'promtool', 'openssl', 'ipcrm'],
  ignoreIssues: { 'apps/portal/src/api/generated.ts': ['exports', 'types'] },
  // Two limits may well have one value.
  exclude: ['duplicates'],
  treatConfigHintsAsErrors: true,
};
