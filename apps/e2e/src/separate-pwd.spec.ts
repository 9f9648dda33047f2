import { join } from 'node:path';
import { describeWithRealData, realData, runAvantan } from '@avantan/harness';
import { type Api, foldEvents, inParallel, seatsIn } from './testing/api';
import { Platform } from './testing/platform';
import { SOURCED } from './testing/ruled-history';

const POOLS = ['AI', 'AI-female', 'HS', 'HS-female', 'OS', 'OS-female'];
const RULEBOOK = JSON.stringify({
  title: 'PwD seats convert in round 3',
  inherited: 'last',
  ladders: [
    ...POOLS.map((pool) => ({
      from: { pool: `${pool}-PwD` },
      to: [{ pool }, { pool, category: 'OPEN' }],
      from_round: 3,
    })),
    { from: { category: 'ST' }, to: [{ category: 'SC' }, { category: 'OPEN' }], from_round: 3 },
  ],
});

describeWithRealData("JoSAA's matrix with separate PwD seats, and a ladder from round 3", () => {
  const platform = new Platform();
  const file = (name: string) => join(platform.folder, name);
  const step = (name: string, work: () => Promise<void>) => it(name, work, 400_000);
  let operator: Api;
  let held: any[] = [];

  beforeAll(() => platform.start());
  afterAll(() => platform.discard());

  step('takes 20,000 applicants', async () => {
    await runAvantan([
      'convert',
      'josaa',
      realData('josaa-2025/matrix.csv'),
      '--pwd',
      'separate',
      '--out',
      file('seats.csv'),
    ]);
    await runAvantan([
      'simulate',
      '--seats',
      file('seats.csv'),
      '--applicants',
      '20000',
      '--seed',
      '7',
      '--out',
      file(''),
    ]);
    operator = platform.api().of('josaa');
    await operator.do('createCounselling', { title: 'JoSAA 2025', silence: 'FLOAT', rulebook: RULEBOOK });
    const market = ['seats', 'applicants', 'choices'].flatMap((name) => [`--${name}`, file(`${name}.csv`)]);
    expect(await operator.command('import', ...market)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('20,000 lists changed'),
      stderr: '',
    });
  });

  step('passes on no seat in rounds 1 and 2, passes on many in 3 and 4, and leaves no holder worse off', async () => {
    const inherited: number[] = [];
    for (const kind of ['REGULAR', 'REGULAR', 'REGULAR', 'FINAL']) {
      const round = await operator.open(kind);
      const leaves = (_: unknown, at: number) => at % 50 === round;
      await inParallel(held.filter(leaves), ({ applicant }) => operator.do('withdraw', { applicant, confirm: true }));
      await operator.finish(round);

      const stayers = held.filter((seat, at) => !leaves(seat, at));
      held = await operator.service.list('holders', '', SOURCED.replace('}', 'preference }'));
      const now = new Map(held.map(({ applicant, preference }) => [applicant, preference]));
      expect(stayers.filter(({ applicant, preference }) => !(now.get(applicant) <= preference))).toEqual([]);
      inherited.push(held.filter(({ fromPool }) => fromPool?.endsWith('-PwD')).length);
    }
    expect(inherited.map((count) => (count > 100 ? 'many' : count))).toEqual([0, 0, 'many', 'many']);
    expect(foldEvents(await operator.service.events())).toEqual(seatsIn(held));
  });

  step('exports four bundles that verify with the server stopped', async () => {
    const { rounds } = await operator.visitor.read('rounds { number digest }');
    for (const { number } of rounds)
      await operator.command('export', '--round', String(number), '--out', file(`round-${number}`));
    await platform.stop();
    const verdicts = await Promise.all(
      rounds.map(({ number, digest }: any) =>
        runAvantan(['verify', '--bundle', file(`round-${number}`), '--digest', digest]),
      ),
    );
    expect(verdicts.map(({ status }) => status)).toEqual([0, 0, 0, 0]);
  });
});
