import { commandsSuite } from './suites/commands';
import { roundsSuite } from './suites/rounds';
import { Cluster } from './testing/cluster';

describe('two copies of each service on PostgreSQL alone', () => {
  const cluster = new Cluster(['postgres']);
  beforeAll(() => cluster.start(2));
  afterAll(() => cluster.discard());

  for (const suite of [commandsSuite, roundsSuite]) suite(() => cluster);
});
