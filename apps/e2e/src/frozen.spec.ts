import { describeWithPgBouncer, eventually, startPgBouncer, testDatabase } from '@avantan/harness';
import { Platform } from './testing/platform';
import { descendantsOf, stillAlive } from './testing/processes';
import { smallCounselling } from './testing/small-market';

describe('serve, with frozen processes', () => {
  const platform = new Platform();
  const family = () => descendantsOf(platform.process.pid!);
  const member = (name: string) => family().find(({ command }) => command.includes(name))!;
  const signal = (name: NodeJS.Signals, ...pids: number[]) => pids.forEach((pid) => process.kill(pid, name));
  const aWholeRound = async () => {
    const operator = await smallCounselling(platform.api());
    await operator.finish(await operator.open());
  };
  beforeAll(() => platform.start());
  afterAll(() => platform.discard());

  it('replaces a frozen service and a frozen allocation process, and nothing that was suspended with it', async () => {
    await aWholeRound();
    const [applications, worker] = [member('applications.js'), member('allocation-worker.js')];
    const [gateway, allocator] = [member('gateway.js'), member('allocation-processor.js')];
    const suspended = [platform.process.pid!, applications.pid, gateway.pid];

    // The worker goes on, and its verdict on its child shows that the others have been still for long enough to be judged.
    signal('SIGSTOP', ...suspended, allocator.pid);
    await eventually('the allocation process to end', () => stillAlive([allocator]).length === 0, 30_000).finally(() =>
      signal('SIGCONT', platform.process.pid!, applications.pid),
    );

    await eventually('a new gateway', () => (member('gateway.js') ?? gateway).pid !== gateway.pid, 30_000);
    await eventually('it to serve', () =>
      fetch(`${platform.url}/health`).then(
        ({ ok }) => ok,
        () => false,
      ),
    );
    await aWholeRound();
    expect(stillAlive([applications, worker, gateway])).toHaveLength(2);
    expect(platform.output.match(/\S+ is frozen/g)).toEqual(['gateway is frozen']);
  });

  it('stops cleanly while every child is frozen', async () => {
    const children = [
      'applications.js',
      'allocation-worker.js',
      'allocation-processor.js',
      'gateway.js',
      'bin/postgres',
    ].map(member);
    signal('SIGSTOP', ...children.map(({ pid }) => pid));
    expect(await platform.stop()).toBe(0);
    expect(platform.output.match(/"msg":"stopped"/g)).toHaveLength(3);
    await eventually('its processes to end', () => stillAlive(children).length === 0);
  });
});

describeWithPgBouncer('serve, behind PgBouncer in transaction mode', () => {
  const database = testDatabase({ migrated: false });

  it('migrates, and runs a round', async () => {
    const bouncer = await startPgBouncer(database.url, 'transaction');
    const platform = new Platform({ DATABASE_URL: bouncer.url });
    try {
      const operator = await smallCounselling((await platform.start()).api());
      await operator.finish(await operator.open());
      expect(await operator.read('rounds { state }')).toEqual({ rounds: [{ state: 'PUBLISHED' }] });
    } finally {
      await platform.discard();
      await bouncer.stop();
    }
  });
});
