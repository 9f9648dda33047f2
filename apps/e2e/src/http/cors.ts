import { getIntrospectionQuery } from 'graphql';
import type { Browser } from 'playwright-core';
import { describeWithChromium } from '../testing/browser';
import type { Platform } from '../testing/platform';
import { smallCounselling } from '../testing/small-market';

export function corsSuite(platform: () => Platform, origin: () => string) {
  describe('CORS', () => {
    it('gives each of a crowd that shares answers the headers for her own origin', async () => {
      const origins = ['https://admissions.example', origin(), 'https://unlisted.example'];
      const costly = '{ counselling(id: "c") { seatStatus(first: 1000) { nodes { pool seats filled } } }';
      const query = getIntrospectionQuery().replace('{', costly);
      const answers = await Promise.all(
        [...origins, ...origins, ...origins].map(async (origin) => {
          const headers = { origin, 'content-type': 'application/json' };
          const answer = await fetch(`${platform().url}/graphql`, {
            method: 'POST',
            headers,
            body: JSON.stringify({ query }),
          });
          await answer.text();
          return [answer.headers.get('access-control-allow-origin'), answer.headers.get('vary')];
        }),
      );
      const expected = [origins[0], origins[1], null].map((allowed) => [allowed, 'Origin, accept-encoding, accept']);
      expect(answers).toEqual([...expected, ...expected, ...expected]);
    });
  });

  describeWithChromium('a page of another origin', (browser) => {
    it('reads answers, files and refusals, with their headers, only if it is listed', async () => {
      const operator = await smallCounselling(platform().api());
      await operator.finish(await operator.open());
      const given = { url: platform().url, id: operator.id, token: await operator.token() };

      expect(await visit(browser(), origin(), given)).toEqual([
        [200, '{"data":{"__typename":"Query"}}'],
        [200, `attachment; filename="${operator.id}-round-1.zip"`],
        [200, expect.stringContaining('"enrolled":1')],
        [401, 'Bearer realm="avantan"'],
        [429, '1'],
      ]);
      expect(await visit(browser(), origin().replace('127.0.0.1', 'localhost'), given)).toEqual(
        Array(5).fill('blocked'),
      );
    });
  });
}

async function visit(browser: Browser, origin: string, given: Record<string, string>) {
  const page = await browser.newPage();
  await page.goto(origin);
  const seen = await page.evaluate(async ({ url, id, token }) => {
    const headers = { authorization: `Bearer ${token}` };
    const ask = () =>
      fetch(`${url}/graphql`, {
        method: 'POST',
        headers: { ...headers, 'content-type': 'application/json' },
        body: '{"query":"{__typename}"}',
      });
    const askTooOften = async (): Promise<Response> => ask().then((answer) => (answer.ok ? askTooOften() : answer));
    const read = (answer: Promise<Response>, header?: string) =>
      answer.then(
        async (got) => [got.status, header ? got.headers.get(header) : await got.text()],
        () => 'blocked',
      );
    const body = new FormData();
    body.set('applicants', new Blob(['applicant,rank\nlate,99\n']), 'late.csv');
    const bundle = `${url}/counsellings/${id}/rounds/1/export`;
    return [
      await read(ask()),
      await read(fetch(bundle, { headers }), 'content-disposition'),
      await read(fetch(`${url}/counsellings/${id}/check`, { method: 'POST', headers, body })),
      await read(fetch(bundle), 'www-authenticate'),
      await read(askTooOften(), 'retry-after'),
    ];
  }, given);
  await page.close();
  return seen;
}
