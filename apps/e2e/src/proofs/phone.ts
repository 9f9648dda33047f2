import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runAvantan } from '@avantan/harness';
import type { Browser } from 'playwright-core';
import type { Api } from '../testing/api';
import { linkFor, PHONE, Visitor } from '../testing/browser';

/** An applicant on her own phone. */
export class Phone {
  private constructor(
    readonly her: Visitor,
    private readonly api: Api,
  ) {}

  static async of(api: Api, browser: Browser, locale?: string) {
    const her = await Visitor.on(browser, PHONE, locale);
    await her.page.goto(await linkFor(api));
    await her.page.waitForURL(/\/me$/);
    return new Phone(her, api);
  }

  goTo(path: string) {
    return this.her.page.goto(`${this.api.url}/portal/c/${this.api.id}/${path}`);
  }

  /** The verdict of "Check my result", and each fault that it lists. */
  async check() {
    await this.goTo('me/result/check');
    return this.verdict();
  }

  async verdict() {
    const { page } = this.her;
    await page.locator('.remarks').first().waitFor();
    await page.waitForLoadState('networkidle');
    const faults = await page.locator('.remarks [data-tone=bad]').allInnerTexts();
    const verdict = await page.locator('.notice .mantine-Alert-title').first().innerText();
    return [verdict, ...faults.map((fault) => fault.replace(/\d+ \w+ 20\d\d, [\d:]+ [ap]m IST/g, '<time>'))];
  }

  /** What `verify --proof` says of the file that the page saves. */
  async verifySaved(...flags: string[]) {
    const file = join(this.api.scratchFolder('proof'), 'proof.json');
    writeFileSync(file, await this.her.download('Save my proof'));
    return { file, ...(await runAvantan(['verify', '--proof', file, ...flags])) };
  }
}
