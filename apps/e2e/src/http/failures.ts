import { PERMISSIONS } from '@avantan/access';
import { eventually } from '@avantan/harness';
import { request } from 'undici';
import type { Platform } from '../testing/platform';

const ROUTES = (Object.values(PERMISSIONS) as readonly (readonly [unknown, ...string[]])[]).flatMap(([who, ...names]) =>
  names.filter((name) => name.includes(' /')).map((name) => ({ name, isGuarded: who !== 'everyone' })),
);

export function failuresSuite(platform: () => Platform) {
  describe('a request that is refused before its route runs', () => {
    async function send(route: string, token?: string, headers = {}, body?: string) {
      const [method, path] = route
        .replace(':counselling', 'c')
        .replace(/:\w+|\*/, '1')
        .split(' ');
      const answer = await request(platform().url + path, {
        method,
        headers: { ...headers, ...(token && { authorization: `Bearer ${token}` }) },
        body,
      });
      const { 'www-authenticate': challenge, 'retry-after': retryAfter } = answer.headers;
      return { status: answer.statusCode, challenge, retryAfter, body: await answer.body.json().catch(() => null) };
    }
    const fault = (code: string) => ({ code, message: expect.any(String) });

    it.each(ROUTES.filter(({ isGuarded }) => isGuarded))('gets 401 or 403 at $name', async ({ name }) => {
      const api = platform().api();
      const tokens = [undefined, `${await api.token()}x`, await api.service.token()];
      expect(await Promise.all(tokens.map((token) => send(name, token)))).toEqual([
        { status: 401, challenge: 'Bearer realm="avantan"', body: fault('UNAUTHENTICATED') },
        { status: 401, challenge: 'Bearer realm="avantan", error="invalid_token"', body: fault('UNAUTHENTICATED') },
        { status: 403, body: fault('FORBIDDEN') },
      ]);
    });

    it('gets 429 at every route but the health check, in the form of that route', async () => {
      const token = await platform().api().token();
      const message = expect.stringContaining('requests a second');
      for (const { name } of ROUTES.filter(({ name }) => name !== 'GET /health')) {
        const answer = await eventually(`${name} to be refused`, async () => {
          const answer = await send(name, token);
          return answer.status >= 429 && answer;
        });
        const body = name.endsWith('/graphql')
          ? { data: null, errors: [{ message, extensions: { code: 'UNAVAILABLE', retryAfter: 1 } }] }
          : { code: 'UNAVAILABLE', message };
        expect({ name, ...answer }).toEqual({ name, status: 429, retryAfter: '1', body });
      }
    });

    it.each([
      ['POST /counsellings/c/import', 'text/csv', 415, 'BAD_USER_INPUT'],
      ['POST /counsellings/c/check', 'application/json', 400, 'BAD_USER_INPUT'],
      ['POST /counsellings/%zz/check', 'text/csv', 400, 'BAD_USER_INPUT'],
      [`POST /counsellings/${'c'.repeat(101)}/check`, 'text/csv', 414, 'BAD_USER_INPUT'],
      ['POST /nowhere', 'text/plain', 404, 'NOT_FOUND'],
    ])('gets a code of ours at %s, with %s', async (route, type, status, code) => {
      const token = await platform().api().token();
      expect(await send(route, token, { 'content-type': type }, 'a,b')).toEqual({ status, body: fault(code) });
    });
  });
}
