import type { Browser } from 'playwright-core';
import { inSeconds } from '../testing/api';
import { DESKTOP, linkFor, Visitor } from '../testing/browser';
import { holdersOf, medicalCounselling } from '../testing/medical-history';
import type { Platform } from '../testing/platform';
import { SMALL_MARKET } from '../testing/small-market';

export function actsSuite(platform: () => Platform, browser: () => Browser) {
  it('confirms a bank’s list, and takes no seat before it has said how many and asked', async () => {
    const api = await medicalCounselling(platform().api(), 'acts');
    await api.do('confirmStep', { step: 'documents', applicants: ['a', 'b', 'd'] });
    const her = await Visitor.on(browser(), DESKTOP);
    const { page } = her;
    await page.goto(await linkFor(api.as({ role: 'operator', subject: 'o', counselling: api.id })));
    await her.sees('Close now');
    await page.goto(`${platform().url}/portal/c/acts/operate/steps`);

    const bank = 'Roll No,Status\na,Paid\nb,Paid\nc,Paid\nd,Paid\nf,Failed\n';
    await page.getByLabel(/^Step/).selectOption('fee');
    await page.getByLabel(/^File/).setInputFiles({ name: 'bank.csv', mimeType: 'text/csv', buffer: Buffer.from(bank) });
    await her.press('Confirm everyone in the file');
    await her.sees('Nobody was confirmed');
    await her.press(/Leave out these rows/i);
    await her.press('Confirm everyone in the file');
    await her.sees('Fee: confirmed for 4 applicants');
    expect(her.faults.splice(0)).toEqual([expect.stringContaining('400')]);

    await her.press('Release unconfirmed seats');
    const dialog = page.getByRole('dialog');
    await her.sees(/^Applicants were told that they have until \d/);
    await her.sees('2 applicants would lose a seat');
    expect(await dialog.getByRole('listitem').allInnerTexts()).toEqual([
      '1 would forfeit the seat, and leave the counselling',
      '1 would lose the seat and every choice below it, and stay in',
    ]);
    await dialog.getByLabel(/^Reason/).fill('Not reported');
    await dialog.locator('[type=submit]').click();
    await her.inspect('a release', '[role=dialog]');
    expect(await holdersOf(api)).toHaveLength(5);
    await dialog.getByRole('checkbox').check();
    await dialog.locator('[type=submit]').click();
    await her.sees('Released 2 seats. Out of the counselling: 1. Still in: 1.');

    await page.goto(`${platform().url}/portal/c/acts/operate/applicants?id=c`);
    await her.sees('Lost a seat, still in');
    await her.act('Reinstate', { Reason: 'She had reported' });
    await her.sees('Holds a seat');
    await page.getByRole('tab', { name: 'Messages' }).click();
    await page.getByRole('tabpanel').getByRole('heading', { name: 'Messages' }).waitFor();
    await her.inspect('one applicant');
    expect(await holdersOf(api)).toEqual(['a H1', 'b R1', 'c R1', 'd H1']);
    await her.leave();
  });

  it('says why a result held itself back, and publishes it only with a tick', async () => {
    const api = platform().api().of('doubtful');
    await api.do('createCounselling', { title: 'Doubtful' });
    await api.upload('import', SMALL_MARKET);
    await api.do('scheduleRound', { kind: 'FINAL', publish: 'UNLESS_DOUBTFUL', closesAt: inSeconds(3600) });
    await api.do('closeRound', { round: 1 });
    const her = await Visitor.on(browser(), DESKTOP);
    await her.page.goto(await linkFor(api.as({ role: 'operator', subject: 'o', counselling: api.id })));
    await her.sees('This result did not publish itself, because it looks wrong');
    await her.sees('Nobody in this round is of the category OBC, which has 1 seat');

    await her.follow('Review and publish');
    await her.press('Publish');
    const dialog = her.page.getByRole('dialog');
    await dialog.locator('[type=submit]').click();
    await her.inspect('a doubtful result', '[role=dialog]');
    expect(await api.read('rounds { state }')).toEqual({ rounds: [{ state: 'ALLOCATED' }] });
    await dialog.getByRole('checkbox').check();
    await dialog.locator('[type=submit]').click();
    await api.reach(1, 'PUBLISHED');
    await her.leave();
  });
}
