import { statSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { eventually, runAvantan, testDatabase } from '@avantan/harness';
import { inSeconds } from './testing/api';
import { Platform } from './testing/platform';
import { descendantsOf, stillAlive } from './testing/processes';
import { smallCounselling } from './testing/small-market';

const platform = new Platform();
afterAll(() => platform.discard());

const health = () =>
  fetch(`${platform.url}/health`).then(
    ({ status }) => status,
    () => 0,
  );
const family = () => descendantsOf(platform.process.pid!);

async function ask(token: string, query: string) {
  const headers = { 'content-type': 'application/json', authorization: `Bearer ${token}` };
  return (await fetch(`${platform.url}/graphql`, { method: 'POST', headers, body: JSON.stringify({ query }) })).json();
}

describe('on one data folder, in turn', () => {
  it('ends all that it started when interrupted while starting', async () => {
    platform.launch('--port', '0', '--demo');
    const started = await eventually(
      'a service',
      () => family().some(({ command }) => command.includes('gateway.js')) && family(),
    );
    expect(await platform.stop()).toBe(0);
    await eventually('its processes to end', () => stillAlive(started).length === 0, 5000);
  });

  it('serves a demo, with tokens that work', async () => {
    await platform.start('--demo');
    expect([await health(), statSync(platform.data).mode & 0o777]).toEqual([200, 0o700]);
    expect(platform.output).toMatch(/Round 1 is published: \d+ of 2,000 applicants seated.\nRound 2 is open/);
    const token = /As applicant.*\n.*Bearer ([^"]+)/.exec(platform.output)![1]!;
    expect(await ask(token, '{ counselling(id: "demo") { rounds { state } application { seat { round } } } }')).toEqual(
      {
        data: {
          counselling: { rounds: [{ state: 'PUBLISHED' }, { state: 'OPEN' }], application: { seat: { round: 1 } } },
        },
      },
    );
  });

  it('has a link for an officer, whose holders have names and a step', async () => {
    const token = /Open the portal as officer of .*\n.*#token=(\S+)/.exec(platform.output)![1]!;
    const query = '{ counselling(id: "demo") { admissions(first: 1) { nodes { name } steps { name queried } } } }';
    expect((await ask(token, query)).data.counselling.admissions).toEqual({
      nodes: [{ name: expect.stringMatching(/^Demo Applicant \d{4}$/) }],
      steps: [{ name: 'documents', queried: 1 }],
    });
    expect(platform.output).not.toContain('#invitation');
  });

  it('takes the tokens that the token command prints', async () => {
    const token = (...flags: string[]) =>
      runAvantan(['token', '--data', platform.data, '--role', 'applicant', ...flags]);
    const { stdout, stderr } = await token('--counselling', 'demo', '--applicant', 'A0007');
    expect([stdout, stderr]).toEqual([expect.stringMatching(/^[\w-]+\.[\w-]+\.[\w-]+\n$/), '']);
    expect(await ask(stdout.trim(), '{ counselling(id: "demo") { application { applicant } } }')).toEqual({
      data: { counselling: { application: { applicant: 'A0007' } } },
    });
    expect(await token('--applicant', 'A0007')).toMatchObject({ status: 2, stdout: '' });
  });

  it('keeps a second server off the folder', async () => {
    expect(await runAvantan(['serve', '--data', platform.data, '--port', '0'])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('is already serving'),
    });
    expect(await health()).toBe(200);
  });

  it.each(['applications.js', 'bin/postgres'])('starts %s again when it dies', async (name) => {
    const victim = family().find(({ command }) => command.includes(name))!;
    process.kill(victim.pid, 'SIGKILL');
    await eventually('a new process', () =>
      family().some(({ pid, command }) => command.includes(name) && pid !== victim.pid),
    );
    await eventually('health', async () => (await health()) === 200);
    await platform.api().of('demo').applicant('A0002').do('respondToAllotment', { response: 'FREEZE' });
  });

  it('leaves no process after Ctrl-C, and keeps the deadlines that pass while it is down', async () => {
    const operator = await smallCounselling(platform.api());
    const { closesAt } = await operator.do('scheduleRound', { closesAt: inSeconds(2), publish: 'AUTOMATIC' });
    const started = family();
    expect(await platform.stop()).toBe(0);
    expect(stillAlive(started).filter(({ command }) => !command.includes('read -r'))).toEqual([]);
    await eventually('the watcher to end', () => stillAlive(started).length === 0, 5000);

    await sleep(Math.max(0, Date.parse(closesAt) - Date.now()));
    await platform.start('--demo');
    expect(await operator.reach(1, 'PUBLISHED')).toMatchObject({ closesAt });
    expect((await operator.of('demo').read('rounds { number }')).rounds).toHaveLength(2);
  });

  it('leaves no process when it is killed, and starts again', async () => {
    const started = family();
    await platform.stop('SIGKILL');
    await eventually('its processes to end', () => stillAlive(started).length === 0, 20_000);
    await platform.start();
    expect((await platform.api().of('demo').applicant('A0002').read('application { response }')).application).toEqual({
      response: 'FREEZE',
    });
  });

  it('takes over from a PostgreSQL that was left running', async () => {
    const started = family();
    process.kill(started.find(({ command }) => command.includes('read -r'))!.pid, 'SIGKILL');
    await platform.stop('SIGKILL');
    await platform.start();
    expect([await health(), stillAlive(started)]).toEqual([200, []]);
    expect(await platform.stop('SIGTERM')).toBe(0);
  });

  it('says so when its port is taken', async () => {
    const squatter = createServer().listen(0, '127.0.0.1');
    await eventually('the port', () => squatter.address());
    const { port } = squatter.address() as AddressInfo;
    const result = await runAvantan(['serve', '--data', platform.data, '--port', String(port)]);
    squatter.close();
    expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining(`Port ${port} is in use`) });
  });
});

describe('with DATABASE_URL', () => {
  const outside = testDatabase({ migrated: false });

  it('keeps its events on that server, and starts none of its own', async () => {
    const other = await new Platform({ DATABASE_URL: outside.url }).start();
    try {
      const operator = await smallCounselling(other.api());
      await operator.finish(await operator.open());
      expect(descendantsOf(other.process.pid!).filter(({ command }) => command.includes('postgres'))).toEqual([]);
      expect(await outside.db.selectFrom('results').select('counselling').execute()).toEqual([
        { counselling: operator.id },
      ]);
    } finally {
      await other.discard();
    }
  });
});
