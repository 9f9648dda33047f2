import { join } from 'node:path';
import { eventually, ReplicatedPostgres, runAvantan } from '@avantan/harness';
import { sql } from 'kysely';
import { type Api, inSeconds, outcome } from './testing/api';
import { Platform } from './testing/platform';
import { smallCounselling } from './testing/small-market';

let postgres: ReplicatedPostgres;
let platform: Platform;

beforeAll(async () => {
  postgres = await ReplicatedPostgres.start();
  platform = await new Platform({ DATABASE_URL: postgres.url }).start();
});
afterAll(() => platform.discard().then(() => postgres.discard()));

const health = (status: number) =>
  eventually(`/health to say ${status}`, async () => (await fetch(`${platform.url}/health`)).status === status);
const query = (text: string) => platform.withDatabase(async (db) => (await sql.raw<any>(text).execute(db)).rows);
const typesOf = async ({ id }: Api) =>
  (await query(`select version, type from events where counselling = '${id}' and stream = '' order by 1`)).map(
    ({ version, type }) => `${version} ${type}`,
  );
const holders = async (operator: Api) =>
  (await operator.list('holders', '', '{ applicant programme }')).map((one) => `${one.applicant} ${one.programme}`);
const rewindsLogged = () => platform.output.split('the history was rewound').length - 1;

/** What `work` does is lost, while the services run on. */
async function lose<T>(work: () => Promise<T>) {
  await postgres.addReplica();
  await postgres.holdBack();
  const [result, logged] = [await work(), rewindsLogged()];
  await postgres.failOver();
  await eventually('the rewind to be logged', () => rewindsLogged() > logged);
  await health(200);
  return result;
}

describe('a database that comes back behind', () => {
  it("by one event of the counselling's leaves no gap, and a round that completes", async () => {
    const operator = await smallCounselling(platform.api());
    await operator.open();
    const { closesAt } = (await operator.read('round(number: 1) { closesAt }')).round;
    await lose(() => operator.do('rescheduleRound', { round: 1, closesAt: inSeconds(9000) }));

    expect((await operator.read('round(number: 1) { closesAt }')).round).toEqual({ closesAt });
    await operator.finish(1);
    expect((await typesOf(operator)).slice(4)).toEqual([
      '5 RoundOpened',
      '6 RoundClosed',
      '7 RoundAllocated',
      '8 RoundPublished',
    ]);
  });

  it("by one applicant's list says whose it was", async () => {
    const operator = await smallCounselling(platform.api());
    await operator.open();
    const { id } = await lose(() => operator.applicant('d').do('submitChoices', { choices: [] }));
    expect(platform.output).toContain(`"stream":"d","version":3,"id":"${id}"`);
  });

  it('by a publication shows nothing of it, though another takes the same versions', async () => {
    const operator = await smallCounselling(platform.api());
    const feed = async (after: string | null) => {
      const args = `counselling: "${operator.id}", first: 1, after: ${JSON.stringify(after)}`;
      return (await operator.graphql(`{ allotmentEvents(${args}) { pageInfo { endCursor } } }`)).allotmentEvents;
    };
    const told = async () =>
      (await operator.read('application(applicant: "d") { explanation { seat { programme } } }')).application;
    await operator.open();
    const cursor = await lose(async () => {
      await operator.finish(1);
      expect(await told()).toEqual({ explanation: { seat: null } });
      return (await feed(null)).pageInfo.endCursor;
    });

    expect(await outcome(feed(cursor))).toBe('INVALID_STATE');
    await operator.applicant('b').do('submitChoices', { choices: [] });
    await operator.finish(1);
    expect(await holders(operator)).toEqual(['007 R1', 'a H1', 'c H1', 'd R1']);
    expect(await told()).toEqual({ explanation: { seat: { programme: 'R1' } } });
    expect(await outcome(feed(cursor))).toBe('INVALID_STATE');
    expect(await outcome(feed((await feed(null)).pageInfo.endCursor))).toBe('accepted');
  });
});

it('is not healthy on a read-only standby, and takes saves again once that is over', async () => {
  const operator = await smallCounselling(platform.api());
  await operator.open();
  const save = () => outcome(operator.applicant('d').do('submitChoices', { choices: [] }));
  await postgres.addReplica();
  postgres.pointAt('replica');
  await eventually('a refusal for that cause', async () => {
    expect(await save()).toBe('UNAVAILABLE');
    return platform.output.includes('is a read-only standby');
  });
  expect((await fetch(`${platform.url}/health`)).status).toBe(503);

  // Only the name moves, and nothing closes a connection to the standby.
  postgres.wire.target = Number(new URL(postgres.primaryUrl).port);
  await eventually('a save', async () => (await save()) === 'accepted');
});

describe('a store that has a gap', () => {
  const command = (...args: string[]) => runAvantan(args, { env: { DATABASE_URL: postgres.url, KAFKA_BROKERS: '' } });
  const takeOut = ({ id }: Api, where: string) =>
    query(`set local session_replication_role = replica; delete from events where counselling = '${id}' and ${where}`);

  it('says so, opens from its backup, and goes on once it is mended', async () => {
    const operator = await smallCounselling(platform.api());
    await operator.open();
    await operator.do('rescheduleRound', { round: 1, closesAt: inSeconds(9000) });
    await operator.applicant('b').do('submitChoices', { choices: [{ programme: 'H1' }] });
    await operator.applicant('b').do('submitChoices', { choices: [] });
    await takeOut(operator, `(stream, version) in (('b', 3))`);
    await operator.do('rescheduleRound', { round: 1, closesAt: inSeconds(8000) });
    await takeOut(operator, `(stream, version) in (('', 6))`);
    await operator.do('closeRound', { round: 1 });
    expect((await operator.reach(1, 'FAILED')).failure).toContain(
      'lacks its event 6, and no round can be allocated. Run "avantan mend"',
    );

    const backup = join(platform.folder, 'gap.backup');
    await command('backup', '--out', backup);
    expect(await runAvantan(['restore', backup, '--data', join(platform.folder, 'other')])).toMatchObject({
      status: 0,
    });

    const report = `${operator.id}:
  Event 6 is lost. Whatever it changed must be done again.
  Event 3 of the applicant "b" is lost. Ask her to check her application.
  Check its policy, seats and schedule against your own records. Then retry round 1.
`;
    expect((await command('mend', '--check')).stdout).toBe(
      `${report}That is what would be done. Nothing was changed.\n`,
    );
    expect(await command('mend')).toEqual({ status: 0, stdout: report, stderr: '' });
    expect((await command('mend')).stdout).toBe('No history has a gap.\n');

    await operator.do('retryRound', { round: 1 });
    await operator.reach(1, 'ALLOCATED');
    await operator.do('publishRound', { round: 1 });
    expect(await holders(operator)).toEqual(['007 R1', 'a H1', 'c H1', 'd R1']);
  });

  it('opens a round again whose publication is lost, and keeps what applicants did since', async () => {
    const operator = await smallCounselling(platform.api(), { editsBetweenRounds: true });
    await operator.finish(await operator.open('MOCK'));
    await operator.open();
    await operator.applicant('b').do('submitChoices', { choices: [] });
    await takeOut(operator, `type = 'RoundPublished'`);

    expect((await command('mend')).stdout).toMatch(
      /Event 8 is lost.*\n.*Event 10, RoundOpened of round 2, rested on a lost one and is set aside.\n.*Round 1 is open again/,
    );
    await operator.finish(1);
    await operator.reach(2, 'OPEN');
    await operator.finish(2);
    expect(await holders(operator)).toEqual(['007 R1', 'a H1', 'c H1', 'd R1']);
    expect((await operator.events()).filter(({ type }) => type === 'avantan.round.published')).toHaveLength(2);
    await expect(query(`delete from events`)).rejects.toThrow('can only be appended to');
  });
});
