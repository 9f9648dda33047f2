import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { REPOSITORY } from '@avantan/harness';
import { auditServer } from 'graphql-http';
import type { Platform } from '../testing/platform';

const [OLD, NEW] = ['application/json', 'application/graphql-response+json'];
const posted = (body: object | string, type = OLD) => ({
  method: 'POST',
  headers: { 'content-type': type },
  body: typeof body === 'string' ? body : JSON.stringify(body),
});

export function graphqlSuite(platform: () => Platform) {
  describe('GraphQL over HTTP', () => {
    const send = (accept: string, search: string, init: RequestInit = {}) =>
      fetch(`${platform().url}/graphql${search}`, { ...init, headers: { ...init.headers, accept } });

    it('meets every audit but those that the docs list', async () => {
      const audits = await auditServer({ url: `${platform().url}/graphql` });
      const listed = readFileSync(join(REPOSITORY, 'docs/api.md'), 'utf8').match(/(?<=^\| `)[\dA-F]{4}(?=`)/gm)!;
      const unmet = audits.filter(({ status }) => status !== 'ok');
      expect(unmet.map(({ id }) => id).sort()).toEqual(listed.sort());
      expect(unmet.filter(({ name }) => name.startsWith('MUST') || name.includes(NEW))).toEqual([]);
    });

    it.each([
      ['*/*', OLD],
      ['text/html', OLD],
      [`${OLD}, ${NEW}`, OLD],
      [`${NEW};q=0, */*`, OLD],
      [`${NEW}, ${OLD}`, NEW],
      [`${OLD};q=0.9, ${NEW};charset=UTF-8`, NEW],
    ])('answers Accept: %s with %s', async (accept, type) => {
      const { headers } = await send(accept, '?query={now}');
      expect([headers.get('content-type'), headers.get('vary')]).toEqual([`${type}; charset=utf-8`, 'Origin, accept']);
    });

    it.each<[string, number, string, RequestInit]>([
      ['an unknown field', 400, '', posted({ query: '{ none }' })],
      ['a missing variable', 400, '', posted({ query: 'query ($id: ID!) { counselling(id: $id) { id } }' })],
      ['an unknown operation', 400, '?query={now}&operationName=none', {}],
      ['variables that are no object', 400, '?query={now}&variables=3', {}],
      ['a mutation by GET', 405, '?query=mutation{__typename}', {}],
      ['too large a body', 413, '', posted(' '.repeat((2 << 20) + 1))],
      ['a body of another type', 415, '', posted('<query/>', 'text/xml')],
    ])('refuses %s with 400 and null data, or in the new type with %i and none', async (_, status, search, init) => {
      const errors = [expect.objectContaining({ extensions: { code: 'BAD_USER_INPUT' } })];
      const [old, now] = [await send(OLD, search, init), await send(NEW, search, init)];
      expect([old.status, await old.json()]).toEqual([400, { data: null, errors }]);
      expect([now.status, await now.json()]).toEqual([status, { errors }]);
      expect(now.headers.get('allow')).toBe(status === 405 ? 'POST' : null);
    });

    it.each([OLD, NEW])('answers a field that is refused with 200 in %s', async (type) => {
      const answer = await send(type, '?query={allotmentEvents(counselling:"c"){nodes{id}}}');
      expect([answer.status, await answer.json()]).toMatchObject([
        200,
        { data: null, errors: [{ extensions: { code: 'UNAUTHENTICATED' } }] },
      ]);
    });

    it('runs no mutation that comes by HEAD', async () => {
      const operator = platform().api().of('by-head');
      const query = 'mutation { createCounselling(input: { counselling: "by-head", title: "T" }) { id } }';
      const headers = { authorization: `Bearer ${await operator.token()}` };
      const { status } = await send(NEW, `?query=${query}`, { method: 'HEAD', headers });
      expect([status, await operator.read('id')]).toEqual([405, null]);
    });
  });
}
