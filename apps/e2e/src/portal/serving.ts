import type { Browser } from 'playwright-core';
import { request } from 'undici';
import { linkFor, PHONE, Visitor } from '../testing/browser';
import type { Platform } from '../testing/platform';

const SCRIPT_BUDGET = 250_000;

export function servingSuite(platform: () => Platform, browser: () => Browser) {
  describe('serving', () => {
    it("gives an applicant's first page, and choice filling too, within 250 kB of gzipped script", async () => {
      const her = await Visitor.on(browser(), PHONE);
      await her.page.goto(await linkFor(platform().api().of('demo').applicant('A0001')));
      await her.follow('Fill your choices');
      await her.sees('30 programmes');
      await her.leave();

      let bytes = 0;
      for (const url of new Set(her.requested.filter((each) => each.endsWith('.js')))) {
        const { body } = await request(url, { headers: { 'accept-encoding': 'gzip' } });
        bytes += (await body.arrayBuffer()).byteLength;
      }
      expect(bytes).toBeGreaterThan(50_000);
      expect(bytes).toBeLessThanOrEqual(SCRIPT_BUDGET);
    });

    it('allows no inline script and no other host, with a new nonce for each page', async () => {
      const policy = async () => (await fetch(platform().url)).headers.get('content-security-policy')!;
      const [one, other] = [await policy(), await policy()];
      expect(one).toMatch(/^default-src 'none'; script-src 'self'; style-src 'self' 'nonce-[\w+/=]+';/);
      expect(one).not.toMatch(/unsafe|\*|https?:/);
      expect(one).not.toBe(other);
    });

    it('has no file but its own', async () => {
      expect((await fetch(`${platform().url}/portal/assets/..%2F..%2Fgateway.js`)).status).toBe(404);
    });

    it('compresses a long answer for whoever accepts that', async () => {
      const query = '{ counselling(id: "demo") { seatStatus(first: 1000) { nodes { programme category } } } }';
      const init = { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify({ query }) };
      const response = await fetch(`${platform().url}/graphql`, init);
      expect(response.headers.get('content-encoding')).toBe('gzip');
      expect(await response.json()).toEqual({ data: await platform().api().visitor.graphql(query) });
    });
  });
}
