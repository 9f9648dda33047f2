import { setTimeout as sleep } from 'node:timers/promises';
import { lock, transact } from '@avantan/database';
import { eventually } from '@avantan/harness';
import { getIntrospectionQuery } from 'graphql';
import { sql } from 'kysely';
import type { Api } from '../testing/api';
import type { Deployment } from '../testing/deployment';
import { post } from '../testing/raw-request';
import { smallCounselling } from '../testing/small-market';

/** The suite needs a deployment with these. */
export const LOW_LIMITS = {
  AVANTAN_MOST_REQUESTS: '16',
  AVANTAN_APPLICANT_RATE: '1',
  AVANTAN_OPERATOR_RATE: '2',
  AVANTAN_UPLOAD_MB: '1',
};

const times = (count: number, text: (at: number) => string) =>
  Array.from({ length: count }, (_, at) => text(at)).join(' ');
const aliases = (count: number, field: string) => times(count, (at) => `a${at}: ${field}`);
const within = (fields: string) => `{ counselling(id: "none") { ${fields} } }`;
const PAGE =
  'seatStatus(first: $n) { nodes { programme pool category seats filled closingRank reserves { type filled } } }';

export function limitsSuite(deployment: () => Deployment) {
  describe('the limits', () => {
    let operator: Api;
    const send = async (body: object | string, who: Api = operator) =>
      post(`${operator.url}/graphql`, body, await who.token());
    const submit = (count: number, choice = '{ programme: "H1", category: "OPEN" }') =>
      `submitChoices(input: { counselling: "${operator.id}", applicant: "a", choices: [${times(count, () => choice)}] }) { version }`;
    const disclose = (input: string) =>
      `mutation { discloseCategory(input: { counselling: "${operator.id}", applicant: "a", ${input} }) { id } }`;
    beforeAll(async () => {
      operator = await smallCounselling(deployment().api());
      await operator.open();
    });

    it.each<[string, () => string, object?]>([
      ["GraphiQL's introspection", () => getIntrospectionQuery({ inputValueDeprecation: true, specifiedByUrl: true })],
      ['10,000 choices written in the query', () => `mutation { ${submit(10_000)} }`],
      ['200 aliases', () => within(aliases(200, 'application(applicant: "a") { status choices { programme } }'))],
      ['ten full pages', () => `query ($n: Int) ${within(aliases(10, PAGE))}`, { n: 1000 }],
      ['many small pages', () => `query ($n: Int = 1000) ${within(aliases(100, PAGE))}`, { n: 10 }],
      ['32 types of 8 levels', () => disclose(`horizontal: [${times(32, (at) => `"a/b/c/d/e/f/g/${at}"`)}]`)],
      ['2,000 characters', () => disclose(`idempotencyKey: "${'k'.repeat(2000)}"`)],
      [
        'a full page for each of 50 programmes',
        () => `query ($n: Int) ${within(aliases(50, PAGE.replace('(', '(programme: "H1", ')))}`,
        { n: 1000 },
      ],
    ])('let through %s', async (...[, query, variables]) => {
      expect(await send({ query: query(), variables })).toMatchObject({ status: 200, code: 'accepted' });
    });

    const ofType = (depth: number, inner: string) => `${'ofType { '.repeat(depth)}${inner}${' }'.repeat(depth)}`;
    it.each<[string, () => string, object?]>([
      ['2 MB at most', () => `{ __typename } #${'x'.repeat(2 << 20)}`],
      ['10000 choices at most', () => `mutation { ${submit(10_001)} }`],
      ['100000 tokens', () => `mutation { ${submit(13_000)} }`],
      [
        '20 levels of fields',
        () => `{ __type(name: "ID") { ${ofType(10, '...F')} } } fragment F on __Type { ${ofType(9, 'name')} }`,
      ],
      ['20 levels of fields', () => '{ __type(name: "ID") { ...F } } fragment F on __Type { ofType { ...F } }'],
      ['20 levels of fragments', () => `{ ${'... { '.repeat(20)}__typename${' }'.repeat(20)} }`],
      ['nested too deeply', () => `${'{ a '.repeat(20_000)}${'}'.repeat(20_000)}`],
      ['200 aliases', () => `{ ${aliases(201, '__typename')} }`],
      [
        '200 aliases',
        () => `{ ${aliases(15, 'counsellings { ...F }')} } fragment F on Counselling { ${aliases(15, 'id')} }`,
      ],
      ['50 repeats', () => within(times(51, () => 'id'))],
      ['10 repeats', () => within(times(11, () => 'round(number: 1) { state }'))],
      ['200 operations', () => times(201, (at) => `query Q${at} { __typename }`)],
      ['10000 fields', () => `{ ${times(10_001, (at) => `f${at}`)} }`],
      ['cost 250000 at most', () => `query ($n: Int) ${within(aliases(30, PAGE))}`, { n: 1000 }],
      ['cost 250000 at most', () => `query ($n: Int = 1000) ${within(aliases(30, PAGE))}`],
      [
        'variables written out',
        () => `mutation ($p: ID!) { ${submit(5000, '{ programme: $p }')} }`,
        { p: 'x'.repeat(1 << 20) },
      ],
      ['The query is JSON', () => JSON.stringify({ kind: 'Document', definitions: [] })],
      ['The query is JSON', () => 'null'],
      ['got invalid value', () => `query ($n: Int) ${within(PAGE)}`, { n: 'x'.repeat(1 << 20) }],
      ['8 levels at most', () => disclose('horizontal: "a/b/c/d/e/f/g/h/i"')],
      ['32 horizontal types at most', () => disclose(`horizontal: [${times(33, (at) => `"t${at}"`)}]`)],
      ['2000 characters', () => disclose(`idempotencyKey: "${'k'.repeat(2001)}"`)],
      [
        'first must be from 0 to 1000',
        () => `{ counselling(id: "${operator.id}") { programmes(first: 1001) { nodes { id } } } }`,
      ],
    ])('refuse with "%s"', async (...[words, query, variables]) => {
      const { code, message } = await send({ query: query(), variables });
      expect([code, message, message.length < 1100]).toEqual(['BAD_USER_INPUT', expect.stringContaining(words), true]);
    });

    it('count the cost of a query sent with GET', async () => {
      const search = new URLSearchParams({
        query: `query ($n: Int) ${within(aliases(30, PAGE))}`,
        variables: '{"n":1000}',
      });
      expect(await (await fetch(`${operator.url}/graphql?${search}`)).text()).toContain('cost 250000 at most');
    });

    it('leave each operation of a document to be run by its name', async () => {
      const query = 'query A { a: __typename } query B { b: __typename }';
      const answers = [];
      for (const operationName of 'AAAB')
        answers.push(...Object.keys((await send({ query, operationName })).json.data));
      expect(answers).toEqual([...'aaab']);
    });

    it('refuse an upload that is too large, and keep none of it', async () => {
      const applicants = `applicant,rank,note\n${times(2000, (at) => `n${at},${at + 10},${'x'.repeat(600)}\n`)}`;
      expect(await operator.import({ applicants })).toMatchObject({
        status: 2,
        stderr: expect.stringContaining('is over 1 MB'),
      });
      expect(await operator.read('application(applicant: "n0") { version }')).toEqual({ application: null });
    });

    it('give a shared answer to nobody whose own would differ', async () => {
      const one = await smallCounselling(deployment().api());
      await one.do('closeRound', { round: await one.open() });
      await one.reach(1, 'ALLOCATED');
      const page = (size: number) =>
        `seatStatus(round: 1, first: ${size}) { nodes { programme pool category filled } }`;
      const askers = [one.visitor, one.applicant('a'), one, one.applicant('b'), one.applicant('c')];
      const rows = await Promise.all(askers.map(async (who) => (await who.read(page(400))).seatStatus.nodes.length));
      expect(rows).toEqual([0, 0, 4, 0, 0]);
      const hers = async (id: string) =>
        (await one.applicant(id).read(`${page(400)} application { applicant }`)).application.applicant;
      expect(await Promise.all([...'abcd'].map(hers))).toEqual([...'abcd']);
    });

    it.each([
      ['applicant', 1],
      ['service', 2],
    ])("slow down one %s's token, and nobody else at its address", async (role, rate) => {
      const token = await (role === 'service' ? operator.service : operator.applicant('b')).token();
      const ask = () => post(`${operator.url}/graphql`, { query: '{ __typename }' }, token);
      const answers = [];
      while (answers.length < 200 && answers.at(-1)?.status !== 429) answers.push(await ask());
      expect(answers.length).toBeGreaterThan(20 * rate);
      expect(answers.at(-1)).toMatchObject({ status: 429, retryAfter: '1', code: 'UNAVAILABLE' });
      expect(answers.at(-1)!.message).toContain(`more than ${rate} requests a second`);
      for (const other of [operator.applicant('c'), operator.visitor])
        expect(await other.read('title')).toEqual({ title: 'Small' });
      await eventually('the token to be let in again', async () => (await ask()).status === 200);
    });

    /** Holds the counselling, as an import would, with a command waiting for it in each of the gateway's two lanes. */
    const whileLocked = (command: () => unknown, work: () => Promise<void>) =>
      deployment().withDatabase((db) =>
        transact(db, async (trx) => {
          await lock(trx, 'counselling', operator.id);
          const waiting = async () => (await sql`select from pg_locks where not granted`.execute(trx)).rows.length;
          for (const batches of [1, 2]) {
            command();
            await eventually('a batch to wait', async () => (await waiting()) === batches);
          }
          await work();
        }),
      );

    it('refuse a command once those before it have waited five seconds', async () => {
      const sent: ReturnType<typeof send>[] = [];
      const command = () => sent.push(send({ query: `mutation { ${submit(1)} }` }));
      await whileLocked(command, async () => {
        command();
        await sleep(5500);
        expect(await send({ query: `mutation { ${submit(1)} }` })).toMatchObject({
          status: 200,
          retryAfter: '1',
          message: expect.stringContaining('Too many commands are waiting'),
        });
      });
      expect((await Promise.all(sent)).map(({ code }) => code)).toEqual(Array(3).fill('accepted'));
    });

    it('refuse what could only queue, keep room for readers, and lose nothing that they let in', async () => {
      const version = async () => (await operator.read('application(applicant: "a") { version }')).application.version;
      const before = await version();
      const settled: Awaited<ReturnType<typeof send>>[] = [];
      const sent: Promise<unknown>[] = [];
      const command = () =>
        sent.push(send({ query: `mutation { ${submit(1)} }` }).then((answer) => settled.push(answer)));

      await whileLocked(command, async () => {
        for (let more = 0; more < 30; more++) command();
        await eventually('the refusals', () => settled.length >= 18);
        for (const answer of settled) expect(answer).toMatchObject({ code: 'UNAVAILABLE', retryAfter: '1' });

        expect(await version()).toBe(before);
        expect(await post(`${operator.url}/graphql`, { query: '{ __typename }' })).toMatchObject({
          status: 503,
          retryAfter: '1',
          json: { errors: [{ extensions: { code: 'UNAVAILABLE', retryAfter: 1 } }] },
        });
        const page = await fetch(`${operator.url}/portal/`);
        expect([page.status, page.headers.get('retry-after'), await page.json()]).toMatchObject([
          503,
          '1',
          { code: 'UNAVAILABLE' },
        ]);
        expect((await fetch(`${operator.url}/health`)).status).toBe(200);
      });
      await Promise.all(sent);
      expect([settled.filter(({ code }) => code === 'accepted').length, await version()]).toEqual([14, before + 14]);
      expect(await operator.visitor.read('title')).toEqual({ title: 'Small' });
    });
  });
}
