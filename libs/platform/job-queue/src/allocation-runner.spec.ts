import { eventually, testDatabase } from '@avantan/harness';
import { attemptOf, QueueUser } from './testing/queue-user';

const database = testDatabase({ migrated: false });
const worker = async () => (await (await QueueUser.at(database.url)).ready()).allocates();
const isAlive = (pid: number) => {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
};

afterEach(async () => {
  delete process.env.AVANTAN_ALLOCATION_SECONDS;
  await QueueUser.closeAll();
});

it('ends a frozen process and runs its job again, but leaves alone one that has been busy for longer', async () => {
  const busy = await worker();
  await busy.queues.requestAllocation(attemptOf('busy'));
  await eventually('the busy allocation', () => busy.tries('busy').length);

  const frozen = await worker();
  await frozen.queues.requestAllocation(attemptOf('freeze'));
  await eventually('the second try', () => frozen.done.length);
  expect(frozen).toMatchObject({ failed: ["The allocation's process froze, and was ended."], crashed: [] });
  expect(frozen.tries('freeze').map(isAlive)).toEqual([false, true]);

  expect(await busy.fault()).toBe('');
  busy.release('busy');
  await eventually('the busy allocation to end', () => busy.done.length);
  expect([busy.failed, busy.tries('busy').length, frozen.tries('busy')]).toEqual([[], 1, []]);
});

it('ends an allocation that runs too long, says what to set, and does not try it again', async () => {
  process.env.AVANTAN_ALLOCATION_SECONDS = '1';
  const user = await worker();
  await user.queues.requestAllocation(attemptOf('busy'));
  await eventually('the report', () => user.crashed.length);
  expect(user.crashed).toEqual([expect.stringMatching(/after 1 second\..*raise AVANTAN_ALLOCATION_SECONDS/)]);
  expect(user.failed).toEqual(user.crashed);
  await eventually('its process to end', () => !user.tries('busy').some(isAlive));
});

it('does not blame a job for one death that follows two outages', async () => {
  const user = await worker();
  await user.queues.requestAllocation(attemptOf('unlucky'));
  await eventually('three tries', () => user.failed.length === 3);
  expect(user).toMatchObject({ failed: ['An outage.', 'An outage.', expect.stringContaining('SIGKILL')], crashed: [] });
});
