// Finds unused files, exports and dependencies.
import { GRAPHIQL, PROGRAMS } from './infra/build/entry-points.mjs';

export default {
  entry: [
    ...Object.values(PROGRAMS),
    ...GRAPHIQL,
    'apps/portal/src/main.tsx',
    // Each of these is named to another process, not imported.
    'apps/portal/vite.config.mjs',
    'infra/build/build-types.mjs',
    'infra/jest/circumstances.cjs',
    'libs/platform/job-queue/src/testing/processor.cjs',
  ],
  ignoreIssues: { 'apps/portal/src/api/generated.ts': ['exports', 'types'] },
  // nx.json runs it.
  ignoreDependencies: ['oxlint'],
  ignoreBinaries: ['mvn'],
  // Two limits may well have one value.
  exclude: ['duplicates'],
  treatConfigHintsAsErrors: true,
};
