import type { Browser } from 'playwright-core';
import { DESKTOP, linkFor, Visitor } from '../testing/browser';
import type { Platform } from '../testing/platform';
import { smallCounselling } from '../testing/small-market';

export function waitingSuite(platform: () => Platform, browser: () => Browser) {
  it('tells the operator what a closed round waits for, and warns her once that is long', async () => {
    const operator = await smallCounselling(platform().api());
    const round = await operator.open();
    const her = await Visitor.on(browser(), DESKTOP);
    await her.page.goto(await linkFor(operator.as({ role: 'operator', subject: 'o', counselling: operator.id })));
    await her.sees('Close now');

    const thaw = platform().freeze('allocation-worker');
    try {
      await operator.do('closeRound', { round });
      await her.sees('Waiting for an allocation worker to take it');

      await her.page.route('**/graphql', async (route) => {
        const json = await (await route.fetch()).json();
        if (json.data.now) json.data.now = new Date(Date.now() + 120_000).toISOString();
        await route.fulfill({ json });
      });
      await her.sees(/Tell your server’s administrator/);
      await her.inspect('a round that waits');
      await her.page.unrouteAll({ behavior: 'ignoreErrors' });
    } finally {
      thaw();
    }
    await her.page.getByText(/^The round has waited/).waitFor({ state: 'detached' });
    await her.sees('Seated');
    await her.leave();
  });
}
