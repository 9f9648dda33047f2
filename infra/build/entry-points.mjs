/** What runs on Node.js, by its name in dist/. */
export const PROGRAMS = {
  avantan: 'apps/cli/src/main.ts',
  applications: 'apps/applications/src/main.ts',
  'allocation-worker': 'apps/allocation-worker/src/main.ts',
  'allocation-processor': 'apps/allocation-worker/src/processor.ts',
  'audit-thread': 'apps/allocation-worker/src/audit-thread.ts',
  'scan-thread': 'libs/files/market-files/src/choices/scan/scan-thread.ts',
  gateway: 'apps/gateway/src/main.ts',
  notifier: 'apps/notifier/src/main.ts',
  'examples/admission-list': 'examples/admission-list/main.ts',
  'examples/admission-list-kafka': 'examples/admission-list/kafka-thread.ts',
  'infra/bench': 'apps/bench/src/main.ts',
  'infra/floor': 'apps/bench/src/floor.ts',
  'infra/split-cells': 'apps/bench/src/files/split-cells.ts',
  'infra/bare-server': 'apps/bench/src/requests/bare-server.ts',
  'infra/servers': 'infra/servers/main.ts',
};

export const LIBRARY = { index: 'apps/cli/src/library.ts' };

export const GRAPHIQL = ['apps/gateway/src/pages/graphiql/page.ts', 'apps/gateway/src/pages/graphiql/page.css'];
