import { readinessOf } from './readiness';
import { repeat } from './repeat';

const down = () => Promise.reject(new Error('It is off.'));

it('is unready without what it needs, degraded without what it uses, and says why', async () => {
  expect(await readinessOf({ needs: { a: () => 1, absent: undefined }, uses: { b: down } })).toEqual({
    status: 'degraded',
    dependencies: { a: 'up', b: 'down' },
    causes: { b: 'It is off.' },
  });
  expect((await readinessOf({ needs: { b: down } })).status).toBe('unready');
});

it('names a loop that has not finished a run for half a minute, until it does', async () => {
  jest.useFakeTimers({ doNotFake: ['nextTick'] });
  let finish!: () => void;
  const stop = repeat('relaying', 1, () => new Promise((resolve) => (finish = resolve)));
  await jest.advanceTimersByTimeAsync(30_001);
  expect(await readinessOf({ needs: {} })).toEqual({ status: 'degraded', dependencies: {}, stalled: ['relaying'] });
  finish();
  await Promise.resolve();
  expect(await readinessOf({ needs: {} })).toEqual({ status: 'ready', dependencies: {} });
  await stop();
  jest.useRealTimers();
});
