import { eventually } from '@avantan/harness';
import Fastify from 'fastify';
import { PublicLane } from './public-lane';

/** A server whose every query is costly, and is answered with its place among those run. None ends before `allAnswers`. */
async function laneServer() {
  const [server, lane] = [Fastify({ forceCloseConnections: true }), new PublicLane()];
  const [run, charged, answers] = [[] as string[], [] as string[], [] as Promise<string>[]];
  let [present, finish] = [0, () => {}];
  const finished = new Promise<void>((resolve) => (finish = resolve));
  server.addHook('preHandler', (request, reply, done) => {
    Object.assign(request, { caller: { bearer: request.headers.authorization } });
    present++;
    reply.raw.once('close', () => present--);
    done();
  });
  lane.watch(server);
  server.post<{ Body: string }>('/', async ({ caller, body }, reply) => {
    if (!caller.bearer) await lane.turnOf(reply, {}, () => void charged.push(body));
    const place = run.push(body);
    await finished;
    return reply.header('place', place).send(body);
  });
  const url = await server.listen({ host: '127.0.0.1', port: 0 });
  const turns = () => new Promise(setImmediate);

  /** Resolves once it has arrived, to a way of leaving. */
  async function ask(body: string, headers = {}) {
    const [leaving, before] = [new AbortController(), present];
    const answer = fetch(url, { method: 'POST', body, headers, signal: leaving.signal });
    answers.push(answer.then(async (one) => `${await one.text()} ${one.headers.get('place')}`).catch(() => 'left'));
    while (present === before) await turns();
    return async () => {
      const before = present;
      leaving.abort();
      while (present === before) await turns();
    };
  }
  return { ask, run, charged, allAnswers: () => (finish(), Promise.all(answers).finally(() => server.close())) };
}

it('runs one query at a time, and shares an answer only with visitors who asked before it began', async () => {
  const { ask, allAnswers } = await laneServer();
  for (const query of 'aabab') await ask(query);
  await ask('b', { 'accept-encoding': 'identity' });
  await ask('b', { origin: 'https://other.example' });
  await ask('b', { accept: 'application/graphql-response+json' });
  await ask('a', { authorization: 'hers' });
  expect(await allAnswers()).toEqual(['a 1', 'a 3', 'b 4', 'a 3', 'b 4', 'b 5', 'b 6', 'b 7', 'a 2']);
});

it('charges nobody for an answer that she only shares', async () => {
  const { ask, charged, allAnswers } = await laneServer();
  for (const query of 'abbb') await ask(query);
  await allAnswers();
  expect(charged).toEqual(['a', 'b']);
});

it('passes over a query that nobody waits for, and not one whose first asker alone has left', async () => {
  const { ask, run, allAnswers } = await laneServer();
  await ask('a');
  const leavers = [await ask('b'), await ask('c')];
  await ask('c');
  for (const leave of leavers) await leave();
  expect([await allAnswers(), run.join()]).toEqual([['a 1', 'left', 'left', 'c 2'], 'a,c']);
});

it('does not let a query that is stuck hold up the next', async () => {
  const { ask, run, allAnswers } = await laneServer();
  for (const query of 'ab') await ask(query);
  await eventually('the second to begin', () => run.length === 2);
  expect(await allAnswers()).toEqual(['a 1', 'b 2']);
});
