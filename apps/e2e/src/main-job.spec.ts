import { join } from 'node:path';
import { describeWithRealData, runAvantan } from '@avantan/harness';
import { mainJobSuite } from './suites/main-job';
import { Platform } from './testing/platform';

describeWithRealData('a whole counselling', () => {
  let platform: Platform;
  beforeAll(async () => (platform = await new Platform().start()));
  afterAll(() => platform.discard());
  mainJobSuite(() => platform);

  it('exports every round, and each verifies with the server stopped', async () => {
    const operator = platform.api().of('josaa');
    const { rounds } = await operator.visitor.read('rounds { number digest }');
    const folder = (round: number) => join(platform.folder, `round-${round}`);
    for (const { number } of rounds)
      await operator.command('export', '--round', String(number), '--out', folder(number));
    await platform.stop();
    const verdicts = await Promise.all(
      rounds.map(({ number, digest }: any) => runAvantan(['verify', '--bundle', folder(number), '--digest', digest])),
    );
    expect(verdicts.map(({ status }) => status)).toEqual([0, 0, 0, 0]);
  }, 400_000);
});
