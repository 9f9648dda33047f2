import type { Browser } from 'playwright-core';
import { inSeconds } from '../testing/api';
import { linkFor, PHONE, Visitor } from '../testing/browser';
import { medicalCounselling } from '../testing/medical-history';
import type { Platform } from '../testing/platform';

export function roundRulesSuite(platform: () => Platform, browser: () => Browser) {
  it('tells a holder under mcc what is due and what silence does, and everyone why a round was reopened', async () => {
    const operator = await medicalCounselling(platform().api(), 'steps-due');
    await operator.do('closeRound', { round: 3 });
    await operator.do('reopenRound', { round: 3, closesAt: inSeconds(3600), reason: 'The <bank> was down.' });
    const her = await Visitor.on(browser(), PHONE);
    await her.page.goto(await linkFor(operator.applicant('b')));
    await her.sees(/^Have “Fee” confirmed by .* IST, or you lose your seat\.$/);
    await her.sees(/If you do not, you freeze/);
    expect(await her.page.getByRole('radio').count()).toBe(2);
    expect(await her.page.locator('[data-tone=good]').count()).toBe(0);
    await her.inspect('steps due');

    for (const step of ['fee', 'documents']) await operator.do('confirmStep', { step, applicants: ['b'] });
    await her.page.reload();
    await her.sees('You hold a seat');
    await her.page.goto(`${platform().url}/portal/c/steps-due`);
    await her.sees(/: The <bank> was down\.$/);
    await her.inspect('reopened round');
    await her.leave();
  });
}
