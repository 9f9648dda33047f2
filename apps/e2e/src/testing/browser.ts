import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import AxeBuilder from '@axe-core/playwright';
import { type Browser, chromium, type Locator, type Page } from 'playwright-core';
import type { Api } from './api';

/** The first is the same engine without the browser's own windows, which take much of the time of a test. */
const PROGRAMS = ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome'];
const FIND = PROGRAMS.map((name) => `command -v ${name}`).join(' || ');
const CHROMIUM = process.env.AVANTAN_CHROMIUM || spawnSync('sh', ['-c', FIND]).stdout.toString().trim();

/** Each new window would load the address bar's popups, which cost more than the portal. This replaces Playwright's own list. */
const UNUSED_FEATURES = [
  ...['WebUIOmniboxPopup', 'WebUIOmniboxAimPopup', 'WebUIOmniboxFullPopup', 'AimEnabled', 'LensOverlay', 'MediaRouter'],
  ...['OptimizationHints', 'NetworkTimeServiceQuerying', 'PreconnectToSearch', 'HttpsUpgrades', 'PaintHolding'],
  ...['DestroyProfileOnBrowserClose', 'AvoidUnnecessaryBeforeUnloadCheckSync', 'AvoidCorsURLLoaderRestartOnRedirect'],
];
const LAUNCH = { executablePath: CHROMIUM, args: ['--disable-gpu', `--disable-features=${UNUSED_FEATURES.join()}`] };

/** Left to itself, AxeBuilder sends the page a copy of twice this size, and sends it twice. */
const AXE = readFileSync(createRequire(require.resolve('@axe-core/playwright')).resolve('axe-core/axe.min.js'), 'utf8');

export const PHONE = { width: 360, height: 740 };
export const DESKTOP = { width: 1280, height: 800 };

/** `describe`, for tests in a browser. Without one it skips, or fails if AVANTAN_REQUIRE_ALL is set. */
export function describeWithChromium(name: string, tests: (browser: () => Browser) => void) {
  let browser: Browser;
  const suite = () => {
    beforeAll(async () => void (browser = await chromium.launch(LAUNCH)));
    afterAll(() => browser?.close());
    tests(() => browser);
  };
  if (CHROMIUM) return describe(name, suite);

  const advice = `"${name}" needs Chromium. On Debian: apt-get install chromium-headless-shell. Or name one in AVANTAN_CHROMIUM.`;
  if (process.env.AVANTAN_REQUIRE_ALL) throw new Error(advice);
  process.stderr.write(`Skipped: ${advice}\n`);
  return describe.skip(name, suite);
}

export async function linkFor(api: Api) {
  return `${api.url}/portal/sign-in#token=${await api.token()}`;
}

/** Each as its name and the screen's width. Axe is slow, and finds the same in a dialog each time. */
const inspectedDialogs = new Set<string>();

/** One tab of someone's browser. */
export class Visitor {
  /** Errors on the console, and alerts, which only injected script would raise. */
  readonly faults: string[] = [];
  readonly requested: string[] = [];

  constructor(readonly page: Page) {
    page.setDefaultTimeout(30_000);
    page.on('console', (message) => message.type() === 'error' && this.faults.push(message.text()));
    page.on('pageerror', (error) => this.faults.push(error.message));
    page.on('request', (request) => this.requested.push(request.url()));
    page.on('dialog', (dialog) => {
      if (dialog.type() !== 'beforeunload') this.faults.push(`${dialog.type()}: ${dialog.message()}`);
      void dialog.accept();
    });
  }

  static async on(browser: Browser, viewport: typeof PHONE, locale = 'en-IN') {
    const context = await browser.newContext({
      viewport,
      hasTouch: viewport === PHONE,
      locale,
      timezoneId: 'Asia/Kolkata',
      reducedMotion: 'reduce',
    });
    return new Visitor(await context.newPage());
  }

  async newTab() {
    const tab = new Visitor(await this.page.context().newPage());
    await tab.page.goto(this.page.url());
    return tab;
  }

  leave() {
    return this.page.context().close();
  }

  sees(text: string | RegExp) {
    return this.page.getByText(text, { exact: true }).filter({ visible: true }).first().waitFor();
  }

  press(name: string | RegExp) {
    return this.choose('button', name);
  }

  follow(name: string) {
    return this.choose('link', name);
  }

  /** On a phone it may be behind the menu's button. */
  private async choose(role: 'button' | 'link', name: string | RegExp) {
    const inSight = this.page.getByRole(role, { name, exact: true }).first();
    const inMenu = this.page.locator('.menu, .masthead').getByRole(role, { name, exact: true, includeHidden: true });
    await inSight.or(inMenu).first().waitFor({ state: 'attached' });
    if ((await inMenu.count()) > 0 && !(await inSight.isVisible())) await this.page.locator('.menu-button').click();
    await inSight.click();
  }

  /** Opens a dialog, fills it in by label, and confirms it. Returns the server's warnings, and throws its refusal. */
  async act(name: string, fields: Record<string, string | true> = {}, within?: Locator) {
    await (within ? within.getByRole('button', { name, exact: true }).click() : this.press(name));
    const dialog = this.page.getByRole('dialog');
    for (const [label, value] of Object.entries(fields)) {
      const field = dialog.getByLabel(new RegExp(`^${label}( [*(].*)?$`));
      if (value === true) await field.check();
      else if ((await field.evaluate((element) => element.tagName)) === 'SELECT') await field.selectOption(value);
      else await field.fill(value);
    }
    const key = `dialog ${name} at ${this.page.viewportSize()!.width}`;
    if (!inspectedDialogs.has(key)) await this.inspect(key, '[role=dialog]');
    inspectedDialogs.add(key);
    expect(this.faults).toEqual([]);
    await dialog.locator('[type=submit]').click();
    await dialog.locator('form:not(:has([role=alert]))').waitFor({ state: 'detached' });
    const [refusal] = await dialog.getByRole('alert').allInnerTexts();
    if (refusal) throw new Error(`"${name}" was refused: ${refusal}`);
    const warnings = await dialog.getByRole('listitem').allInnerTexts();
    if (warnings.length > 0) await dialog.getByRole('button').last().click();
    await dialog.waitFor({ state: 'detached' });
    return warnings;
  }

  /** The cells of each row of a table. */
  async table(name: string | RegExp) {
    const rows = this.page.getByRole('group', { name, exact: true }).locator('tbody tr');
    await rows.first().waitFor();
    return rows.evaluateAll((all) =>
      all.map((row) => [...row.children].map((cell) => (cell as HTMLElement).innerText.replace(/\s+/g, ' ').trim())),
    );
  }

  /** Puts a finger on the screen, to slide up or down. */
  async touch(x: number, y: number) {
    const screen = await this.page.context().newCDPSession(this.page);
    await screen.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x, y }] });
    const slideTo = async (to: number) => {
      for (const left of [4, 3, 2, 1]) {
        y += (to - y) / left;
        await screen.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: [{ x, y }] });
      }
    };
    return { slideTo, lift: () => screen.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] }) };
  }

  async download(name: string) {
    const [file] = await Promise.all([this.page.waitForEvent('download'), this.press(name)]);
    return readFileSync(await file.path());
  }

  /** The programmes in sight in her list, in order, each with its category if it has one. */
  list() {
    return this.page.locator('.choice').evaluateAll((rows) =>
      rows.map((row) =>
        [row.querySelector('i'), row.querySelector('.row-text > .tag')]
          .map((part) => part?.textContent ?? '')
          .join('')
          .replace('(', '')
          .replace(')', ' ')
          .trim(),
      ),
    );
  }

  /** Holds the page as it stands to: no serious axe finding, no sideways scrolling, and no fault so far. */
  async inspect(name: string, part = 'html') {
    const { page } = this;
    await page.locator('h1, [role=alert]').first().waitFor();
    await page.locator('.mantine-Loader-root').first().waitFor({ state: 'detached' });
    if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(AXE);
    const { violations } = await new AxeBuilder({ page, axeSource: '// It is there already.' })
      .include(part)
      .setLegacyMode()
      .options({ resultTypes: ['violations'] })
      .analyze();
    const serious = violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .map(({ id, nodes }) => `${id}: ${nodes[0]!.html} ${nodes[0]!.failureSummary}`);
    const overflows = await page.evaluate(() => document.documentElement.scrollWidth > innerWidth);
    expect({ name, serious, overflows, faults: this.faults }).toEqual({
      name,
      serious: [],
      overflows: false,
      faults: [],
    });
  }
}
