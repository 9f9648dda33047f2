import { setImmediate as turn } from 'node:timers/promises';
import { Batches } from './batches';

function batchesOf(largest: number) {
  const runs: { key: string; items: string[]; end: () => void; fail: (error: Error) => void }[] = [];
  const batches = new Batches<string, string>(
    (key, items) =>
      new Promise((resolve, fail) =>
        runs.push({ key, items, fail, end: () => resolve(items.map((item) => `${item}!`)) }),
      ),
    { largest, weigh: ({ length }) => length },
  );
  return { batches, runs, begun: () => runs.map(({ key, items }) => `${key}: ${items}`) };
}

it('joins the calls of one key, and never adds to work that has begun', async () => {
  const { batches, runs, begun } = batchesOf(10);
  const answers = [batches.add('x', 'a'), batches.add('y', 'b'), batches.add('x', 'c')];
  await turn();
  answers.push(batches.add('x', 'd'));
  await turn();
  expect(begun()).toEqual(['x: a,c', 'y: b', 'x: d']);
  for (const { end } of runs.toReversed()) end();
  expect(await Promise.all(answers)).toEqual(['a!', 'b!', 'c!', 'd!']);
});

it('bounds a batch and the batches under way, and goes on after one fails', async () => {
  const { batches, runs, begun } = batchesOf(2);
  const answers = Promise.allSettled(['a', 'b', 'heavy', 'c'].map((item) => batches.add('x', item)));
  await turn();
  expect([begun(), batches.backlog('x').count]).toEqual([['x: a,b', 'x: heavy'], 1]);

  runs[0]!.fail(new Error('Down.'));
  while (runs.length < 3) await turn();
  for (const { end } of runs) end();
  expect((await answers).map(({ status }) => status)).toEqual(['rejected', 'rejected', 'fulfilled', 'fulfilled']);
  expect(batches.backlog('x')).toEqual({ count: 0, wait: 0 });
});
