import type { Browser } from 'playwright-core';
import { DESKTOP, linkFor, Visitor } from '../testing/browser';
import { holdersOf, medicalCounselling } from '../testing/medical-history';
import type { Platform } from '../testing/platform';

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
    await her.press(/skip/);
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
    await her.inspect('one applicant');
    expect(await holdersOf(api)).toEqual(['a H1', 'b R1', 'c R1', 'd H1']);
    await her.leave();
  });
}
