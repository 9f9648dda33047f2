import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readRecords, realData, runAvantan } from '@avantan/harness';
import { ALLOTMENT, type Api, foldEvents, inParallel, inSeconds, seatsIn } from '../testing/api';
import type { Deployment } from '../testing/deployment';
import { Lists } from '../testing/lists';

const APPLICANTS = 20_000;
const RESPONSES = ['FLOAT', 'SLIDE', 'FREEZE'];
const STATUS = '{ programme pool category seats filled lent vacant }';
const poolOf = ({ programme, pool }: any) => `${programme} ${pool}`;

/** A whole counselling on the JoSAA 2025 matrix. Each test goes on from the one before. */
export function mainJobSuite(deployment: () => Deployment) {
  const file = (name: string) => join(deployment().folder, name);
  const market = () => ['seats', 'applicants', 'choices'].flatMap((name) => [`--${name}`, file(`${name}.csv`)]);
  const run = async (...args: string[]) => expect(await runAvantan(args)).toMatchObject({ status: 0 });

  let operator: Api;
  let lists: Lists;
  let held: any[];
  let vacantObc: Set<string>;
  const responses = new Map<string, string>();
  const gone = new Map<string, string>();

  const step = (name: string, work: () => Promise<void>) => it(name, work, 300_000);

  /** Every `nth` holder withdraws, and every fifth responds. The others float by the policy. */
  async function answer(nth: number) {
    await inParallel(held.entries(), async ([at, { applicant }]) => {
      if (at % nth === 1) {
        await operator.applicant(applicant).do('withdraw', { confirm: true });
        gone.set(applicant, 'WITHDRAWN');
      } else if (at % 5 === 0 && !responses.has(applicant)) {
        responses.set(applicant, RESPONSES[at % RESPONSES.length]!);
        await operator.applicant(applicant).do('respondToAllotment', { response: responses.get(applicant) });
      }
    });
  }

  /** Checks a later round against the one before, and returns the pools that lent. */
  async function checkLaterRound(round: number) {
    const allotments = await operator.service.list('allotments', `round: ${round}`, ALLOTMENT);
    const now = new Map(allotments.map((allotment) => [allotment.applicant, allotment]));
    const stayers = held.filter(({ applicant }) => !gone.has(applicant));
    const move = (before: any) => Math.sign(lists.placeOf(now.get(before.applicant)) - lists.placeOf(before));
    expect(stayers.filter((before) => !now.has(before.applicant) || move(before) > 0)).toEqual([]);
    expect(
      stayers.filter(
        (before) => !lists.allows(responses.get(before.applicant) ?? 'FLOAT', before, now.get(before.applicant)),
      ),
    ).toEqual([]);
    expect(stayers.filter((before) => move(before) < 0).length).toBeGreaterThan(100);
    expect(allotments.filter(({ applicant }) => gone.has(applicant))).toEqual([]);
    held = allotments;

    const statuses = await operator.visitor.list('seatStatus', `round: ${round}`, STATUS);
    expect(statuses.filter(({ vacant }) => vacant < 0)).toEqual([]);
    const lent = statuses.reduce((sum, status) => sum + status.lent, 0);
    expect(allotments.filter(({ dereserved }) => dereserved)).toHaveLength(lent);
    expect(lent).toBeGreaterThan(100);
    return statuses.filter((status) => status.lent > 0).map(poolOf);
  }

  step('imports the converted matrix and 20,000 simulated applicants', async () => {
    await run('convert', 'josaa', realData('josaa-2025/matrix.csv'), '--out', file('seats.csv'));
    await run(
      'simulate',
      '--seats',
      file('seats.csv'),
      '--applicants',
      String(APPLICANTS),
      '--seed',
      '2025',
      '--out',
      file(''),
    );
    lists = new Lists(file(''));
    operator = deployment().api().of('josaa');
    await operator.do('createCounselling', { title: 'JoSAA 2025', silence: 'FLOAT' });
    expect(await operator.command('import', ...market())).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('20,000 lists changed'),
    });
    expect(await operator.visitor.list('programmes', '', '{ id }')).toHaveLength(952);
  });

  step('reopens a mock round that ran on changed lists and disclosures, and binds nobody by it', async () => {
    await operator.open('MOCK');
    const some = new Set(lists.ids.filter((_, at) => at % 40 === 0));
    await inParallel(some, async (id) => {
      await operator.applicant(id).do('submitChoices', { choices: lists.choicesOf(id).slice(-10) });
      await operator.applicant(id).do('discloseCategory', { category: null });
    });
    await operator.do('closeRound', { round: 1 });
    await operator.reach(1, 'ALLOCATED');
    const theirs = (await operator.list('allotments', 'round: 1', ALLOTMENT)).filter(({ applicant }) =>
      some.has(applicant),
    );
    expect(theirs.length).toBeGreaterThan(some.size / 2);
    expect(theirs.filter(({ category, preference }) => category !== 'OPEN' || preference > 10)).toEqual([]);

    await operator.do('reopenRound', { round: 1, closesAt: inSeconds(3600), reason: 'Some lists were cut short.' });
    await inParallel(some, async (id) => {
      await operator.applicant(id).do('submitChoices', { choices: lists.choicesOf(id) });
      await operator.applicant(id).do('discloseCategory', lists.disclosureOf(id));
    });
    await operator.finish(1);
    expect(await operator.service.list('holders', '', ALLOTMENT)).toEqual([]);
  });

  step('gives in the mock and in the first binding round just what allocate gives with no transfer', async () => {
    await Promise.all([
      operator.finish(await operator.open()),
      run('allocate', ...market(), '--transfer', 'none', '--out', file('allocated')),
    ]);
    expect((await operator.command('export', '--round', '2', '--out', file('exported'))).status).toBe(0);
    for (const name of ['allotments.csv', 'seat-status.csv']) {
      expect(readFileSync(file(`exported/${name}`)).equals(readFileSync(file(`allocated/${name}`)))).toBe(true);
    }
    held = await operator.service.list('holders', '', ALLOTMENT);
    expect(seatsIn(held)).toEqual(seatsIn(readRecords(file('allocated/allotments.csv'))));
    expect(seatsIn(await operator.service.list('allotments', 'round: 1', ALLOTMENT))).toEqual(seatsIn(held));
    expect(held.length).toBeGreaterThan(APPLICANTS / 2);

    const statuses = await operator.visitor.list('seatStatus', '', STATUS);
    expect(statuses.filter(({ lent }) => lent > 0)).toEqual([]);
    vacantObc = new Set(statuses.filter(({ category, vacant }) => category === 'OBC' && vacant > 0).map(poolOf));
  });

  step('takes responses and withdrawals, restarts, and then lends only where OBC seats were vacant', async () => {
    await operator.do('scheduleRound', { closesAt: inSeconds(3600), publish: 'AUTOMATIC' });
    await answer(25);
    await operator.do('rescheduleRound', { round: 3, closesAt: inSeconds(3) });
    await deployment().restart();
    await operator.reach(3, 'PUBLISHED');
    expect((await checkLaterRound(3)).filter((pool) => !vacantObc.has(pool))).toEqual([]);
  });

  step('ends with a final round, whose allotment the event feed folds to', async () => {
    await operator.open('FINAL');
    await answer(30);
    await operator.finish(4);
    await checkLaterRound(4);

    const events = await operator.service.events();
    expect(foldEvents(events)).toEqual(seatsIn(held));
    expect(new Set(events.map(({ id }) => id)).size).toBe(events.length);
    const released = events.filter(({ type }) => type === 'avantan.seat.released');
    expect(new Map(released.map(({ data }) => [data.applicant, data.reason]))).toEqual(gone);
    const rounds = events.filter(({ type }) => type === 'avantan.round.published').map(({ data }) => data);
    expect(rounds.map(({ kind }) => kind)).toEqual(['MOCK', 'REGULAR', 'REGULAR', 'FINAL']);
    expect(rounds.reduce((sum, { seatEvents }) => sum + seatEvents + 1, 0)).toBe(events.length);
  });
}
