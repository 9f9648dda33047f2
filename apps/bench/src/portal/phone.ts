import { spawnSync } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser, Page } from 'playwright-core';

const SLOWDOWN = 4;
/** The browser reports no event that took less. */
const SHORTEST_EVENT = 16;
/** For the paint that ends an event, and the report of it. */
const SETTLING = 150;

const WATCH = `
  globalThis.events = [];
  new PerformanceObserver((list) => events.push(...list.getEntries().filter((event) => event.interactionId)))
    .observe({ type: 'event', durationThreshold: ${SHORTEST_EVENT} });
  globalThis.watchFrames = () => {
    const times = (globalThis.frameTimes = []);
    const note = () => frameTimes === times && times.push(performance.now()) && requestAnimationFrame(note);
    requestAnimationFrame(note);
  };`;

export async function launchChromium(): Promise<Browser> {
  const executablePath =
    process.env.AVANTAN_CHROMIUM || spawnSync('sh', ['-c', 'command -v chromium']).stdout.toString().trim();
  if (!executablePath)
    throw new Error("The portal's benchmark needs chromium on the PATH, or one named in AVANTAN_CHROMIUM.");
  return (await import('playwright-core')).chromium.launch({ executablePath });
}

/** A tab 360 px wide, whose processor is slowed. Times are in milliseconds, by the browser's own clock. */
export class Phone {
  private constructor(readonly page: Page) {}

  static async open(browser: Browser): Promise<Phone> {
    const page = await browser.newPage({ viewport: { width: 360, height: 740 }, locale: 'en-IN' });
    await page.addInitScript(WATCH);
    const session = await page.context().newCDPSession(page);
    await session.send('Emulation.setCPUThrottlingRate', { rate: SLOWDOWN });
    return new Phone(page);
  }

  /** From a tap or a key to the next paint, as Interaction to Next Paint has it. */
  async response(act: () => Promise<unknown>): Promise<number> {
    const start = await this.page.evaluate<number>('performance.now()');
    await act();
    await this.page.evaluate('new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))');
    await sleep(SETTLING);
    const durations = await this.page.evaluate<number[]>(
      `events.filter(({ startTime }) => startTime >= ${start}).map(({ duration }) => duration)`,
    );
    return Math.max(SHORTEST_EVENT, ...durations);
  }

  /** The gaps between frames while `act` runs. */
  async frames(act: () => Promise<unknown>): Promise<number[]> {
    await this.page.evaluate('watchFrames()');
    await act();
    const times = await this.page.evaluate<number[]>('{ const times = frameTimes; frameTimes = null; times }');
    return times.slice(1).map((time, index) => time - times[index]!);
  }
}
