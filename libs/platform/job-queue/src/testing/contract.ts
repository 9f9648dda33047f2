import { eventually, Wire } from '@avantan/harness';
import { attemptOf, QueueUser } from './queue-user';

const at = (milliseconds: number) => new Date(Date.UTC(2000, 0, 1) + milliseconds).toISOString();

/** What the queues do on every backend. */
export function keepsTheContract(url: () => string) {
  const open = async () => (await QueueUser.at(url())).ready();

  it("wakes once for a deadline that is set twice, and by the database's clock", async () => {
    const user = await open();
    await user.queues.wakeAt('far', at(3_600_000), at(0));
    for (const now of [0, 1]) await user.queues.wakeAt('2027', at(300), at(now));
    await user.queues.wakeAt('last', at(1000), at(0));
    user.wakes().wakes();
    await eventually('the last wake', () => user.woken.includes('last'));
    expect(user.woken).toEqual(['2027', 'last']);
  });

  it('runs an attempt that is requested twice once, and again when it is requested afterwards', async () => {
    const user = await open();
    const [first, second] = [attemptOf('c', 1), attemptOf('c', 2)];
    for (const job of [first, first, second]) await user.queues.requestAllocation(job);
    user.allocates();
    await eventually('two jobs', () => user.done.length >= 2);
    await user.queues.requestAllocation(first);
    await eventually('the third', () => user.done.length >= 3);
    expect(user.done).toEqual([first, second, first]);
  });

  it('reports a job that kills its process every time', async () => {
    const user = (await open()).allocates();
    await user.queues.requestAllocation(attemptOf('crash'));
    await eventually('the report', () => user.crashed.length);
    expect([user.failed.length, user.crashed]).toEqual([3, [expect.stringMatching(/lack of memory.*SIGKILL/)]]);
  });

  it('replaces connections that go silent, and keeps the allocation that is under way', async () => {
    const wire = await Wire.to(Number(new URL(url()).port));
    try {
      const user = await (await QueueUser.at(wire.through(url()))).ready();
      const request = () => user.queues.requestAllocation(attemptOf('held'));
      expect(await request()).toBe('waiting');
      user.wakes().allocates();
      await eventually('the allocation', () => user.tries('held').length);
      expect(await request()).toBe('running');

      wire.silence();
      expect(await user.fault()).toMatch(/did not answer|stopped taking jobs/);
      await user.ready();
      user.release('held');
      await user.roundTrip();
      expect([user.tries('trip-1')[0], user.failed]).toEqual([user.tries('held')[0], []]);
    } finally {
      await wire.close();
    }
  });
}
