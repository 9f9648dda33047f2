import { coalesce } from './coalesce';

it('answers calls that arrive during a run with one later run, even if the first fails', async () => {
  const runs: { key: string; resolve: () => void; reject: (error: Error) => void }[] = [];
  const run = coalesce((key) => new Promise((resolve, reject) => runs.push({ key, resolve, reject })));

  const [first, second, third] = [run('a'), run('a'), run('a')];
  void run('b');
  expect(runs.map(({ key }) => key)).toEqual(['a', 'b']);

  runs[0]!.reject(new Error('Down.'));
  await expect(first).rejects.toThrow('Down.');
  runs[2]!.resolve();
  await Promise.all([second, third]);
  expect(runs.map(({ key }) => key)).toEqual(['a', 'b', 'a']);
});
