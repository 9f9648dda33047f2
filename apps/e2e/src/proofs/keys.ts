import { readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runAvantan } from '@avantan/harness';
import type { Browser } from 'playwright-core';
import type { Api } from '../testing/api';
import { linkFor } from '../testing/browser';
import type { Platform } from '../testing/platform';
import { openedCounselling } from '../testing/signed-history';
import { keysOf, opened, partOf } from './outsider';
import { Phone } from './phone';
import { standingOf } from './signatures';

export function keysSuite(platform: Platform, browser: () => Browser) {
  describe('the signing key', () => {
    const file = join(platform.data, 'signing.key');
    const papersOf = () => operator.about('आशा', 'letter history { signed }');
    let operator: Api;
    let first: any;

    beforeAll(async () => {
      operator = await openedCounselling(platform.api(), 'rekeyed');
      await operator.applicant('आशा').do('submitChoices', { choices: [{ programme: 'H1' }] });
      await operator.finish(1);
      first = await papersOf();
    });

    it('is made at the first start, in private, apart from the token key', () => {
      const secrets = [file, join(platform.data, 'token.key')].map((each) => readFileSync(each, 'utf8'));
      expect([statSync(file).mode & 0o777, new Set(secrets).size, platform.output.includes('was missing')]).toEqual([
        0o600,
        2,
        false,
      ]);
    });

    it('can be absent: rounds go on unsigned, it is said so, and what was signed stays good', async () => {
      platform.env.AVANTAN_SIGNING_KEY = 'none';
      await platform.restart();
      await operator.finish(await operator.open());
      expect(platform.output).toMatch(
        /are unsigned, and applicants cannot check them. This database has signed before/,
      );
      expect([
        await papersOf(),
        await operator.about('a', 'inclusion(round: 2) { record }'),
        await standingOf(operator, first.letter),
      ]).toMatchObject([{ letter: null, history: [...first.history, { signed: null }] }, { inclusion: null }, 'HELD']);

      const phone = await Phone.of(operator.applicant('आशा'), browser());
      await phone.goTo('me/result/check');
      await phone.her.sees('This round cannot be checked here');
      await phone.her.page.getByLabel('Round').selectOption('1');
      expect(await phone.verdict()).toEqual(['The check found nothing wrong']);
      await phone.goTo('me/result/letter');
      await phone.her.sees(/This letter is made by computer and is not signed/);
      await phone.her.page.goto(await linkFor(operator));
      await phone.her.page.waitForURL((url) => !url.pathname.includes('sign-in'));
      await phone.goTo('operate');
      await phone.her.sees(/^This server has no signing key/);
      await phone.her.leave();
    });

    it('if damaged, stops the start with advice, and can be rotated', async () => {
      await platform.stop();
      delete platform.env.AVANTAN_SIGNING_KEY;
      writeFileSync(file, '');
      await expect(platform.start()).rejects.toThrow('signing.key is damaged');
      expect((await runAvantan(['rotate-key', '--signing', '--data', platform.data])).stdout).toContain('stays good');
      await platform.start();
      await operator.finish(await operator.open());

      const [keys, { letter, history }] = [await keysOf(platform.url), await papersOf()];
      expect([first.letter, letter].map((jws) => (opened(jws, keys), partOf(jws, 0).kid))).toEqual(
        keys.map(({ kid }) => kid),
      );
      expect([history[1], await standingOf(operator, first.letter), platform.output.includes('was missing')]).toEqual([
        first.history[1],
        'HELD',
        false,
      ]);
      const phone = await Phone.of(operator.applicant('आशा'), browser(), 'hi-IN');
      expect(await phone.check()).toEqual(['जाँच में कोई गड़बड़ी नहीं मिली']);
      await phone.her.leave();
    });

    it('if lost, is replaced with a warning, and voids nothing', async () => {
      rmSync(file);
      await platform.restart();
      const [, lost, made] = (await keysOf(platform.url)).map(({ kid }) => kid);
      expect(platform.output).toContain(
        `was missing, though this database has signed before, with the key ${lost}. A new key, ${made}, signs`,
      );
      expect(await standingOf(operator, first.letter)).toBe('HELD');
    });
  });
}
