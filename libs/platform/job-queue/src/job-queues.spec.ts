import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describeWithServers, eventually, testDatabase, TestServers } from '@avantan/harness';
import { logger, type Stop } from '@avantan/service';
import { JobQueues } from './job-queues';

logger.level = 'silent';

const PROCESSOR = pathToFileURL(join(__dirname, 'testing/processor.cjs'));
const at = (milliseconds: number) => new Date(Date.UTC(2000, 0, 1) + milliseconds).toISOString();

function keepsTheContract(open: () => Promise<JobQueues>) {
  let queues: JobQueues;
  const stops: Stop[] = [];
  const woken: string[] = [];
  const wake = () => stops.push(queues.onWake(async (counselling) => void woken.push(counselling)));

  beforeEach(async () => {
    woken.length = 0;
    queues = await open();
    await eventually('the queue', () =>
      queues.check().then(
        () => true,
        () => false,
      ),
    );
  });
  afterEach(async () => {
    await Promise.all(stops.splice(0).map((stop) => stop()));
    await queues.close();
  });

  it("wakes once for a deadline that is set twice, and by the database's clock", async () => {
    await queues.wakeAt('far', at(3_600_000), at(0));
    for (const now of [0, 1]) await queues.wakeAt('2027', at(300), at(now));
    await queues.wakeAt('last', at(1000), at(0));
    wake();
    wake();
    await eventually('the last wake', () => woken.includes('last'));
    expect(woken).toEqual(['2027', 'last']);
  });

  it('runs an attempt that is requested twice once, and again when it is requested afterwards', async () => {
    const done: object[] = [];
    const attempt = { counselling: 'c', cutOff: 4, attempt: 1 };
    for (const job of [attempt, attempt, { ...attempt, attempt: 2 }]) await queues.requestAllocation(job);
    stops.push(
      queues.onAllocation(PROCESSOR, { onDone: async (job) => void done.push(job), onCrashed: () => Promise.reject() }),
    );
    await eventually('two jobs', () => done.length >= 2);
    await queues.requestAllocation(attempt);
    await eventually('the third', () => done.length >= 3);
    expect(done).toEqual([attempt, { ...attempt, attempt: 2 }, attempt]);
  });

  it('reports a job that kills its process every time', async () => {
    const causes: string[] = [];
    let failures = 0;
    stops.push(
      queues.onAllocation(PROCESSOR, {
        onDone: () => Promise.reject(),
        onFailed: () => void failures++,
        onCrashed: async (_, cause) => void causes.push(cause),
      }),
    );
    await queues.requestAllocation({ counselling: 'crash', cutOff: 4, attempt: 1 });
    await eventually('the report', () => causes.length);
    expect(causes).toEqual([expect.stringContaining('SIGKILL')]);
    expect(failures).toBe(3);
  });

  it('says whether a worker has the job', async () => {
    const attempt = { counselling: 'endless', cutOff: 4, attempt: 1 };
    expect(await queues.requestAllocation(attempt)).toBe('waiting');
    stops.push(queues.onAllocation(PROCESSOR, { onDone: () => Promise.reject(), onCrashed: () => Promise.reject() }));
    await eventually('a worker', async () => (await queues.requestAllocation(attempt)) === 'running');
  });

  return { queues: () => queues, wake, woken };
}

describe('queues on PostgreSQL', () => {
  const database = testDatabase();
  keepsTheContract(() => JobQueues.open(database.url, undefined));
});

describeWithServers('queues on Redis', () => {
  let servers: TestServers;
  beforeAll(() => (servers = new TestServers()).start('redis'));
  afterAll(() => servers.discard());
  const { queues, wake, woken } = keepsTheContract(() => JobQueues.open('', servers.env.REDIS_URL));

  it('refuses jobs while Redis is away, and takes them when it is back with nothing', async () => {
    wake();
    await servers.stop('redis');
    await expect(queues().wakeNow('lost')).rejects.toThrow();
    await servers.start('redis');
    await eventually('the queue', () =>
      queues()
        .wakeNow('back')
        .then(
          () => true,
          () => false,
        ),
    );
    await eventually('the wake', () => woken.length);
    expect(woken).toEqual(['back']);
  });
});
