import { eventually } from '@avantan/harness';
import type { Browser } from 'playwright-core';
import { linkFor, PHONE, Visitor } from '../testing/browser';
import { medicalCounselling } from '../testing/medical-history';
import type { Platform } from '../testing/platform';

export function situationSuite(platform: () => Platform, browser: () => Browser) {
  it('gives a holder one status on every page, from a query to the loss of her seat', async () => {
    const operator = await medicalCounselling(platform().api(), 'one-status');
    await operator.do('queryStep', { applicant: 'b', step: 'documents', message: 'Is the <seal> yours?' });
    const her = await Visitor.on(browser(), PHONE);
    await her.page.goto(await linkFor(operator.applicant('b')));
    await her.sees('Is the <seal> yours?');
    await her.act('Answer the query', { 'Your answer': 'It is.' });
    await her.sees('With the officer');

    const deadline = /^Have “Fee” confirmed by .* IST, or you lose your seat\.$/;
    await her.follow('Result');
    await her.sees(deadline);
    await her.follow('Allotment letter');
    await her.sees('Provisional allotment letter');
    await her.sees(deadline);
    await her.inspect('letter');
    const pdf = await her.page.pdf({ preferCSSPageSize: true });
    expect(pdf.toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(1);

    await operator.do('cancelSeat', { applicant: 'b', reason: 'The <seal> is forged.' });
    for (const page of ['Result', 'Home']) {
      await her.follow(page);
      await her.sees('You no longer hold this seat');
      await her.sees('The <seal> is forged.');
      expect(await her.page.locator('[data-tone=good], a[href$=letter]').count()).toBe(0);
    }
    await her.inspect('a lost seat');

    const language = async () => (await operator.about('b', 'language')).language;
    expect(await language()).toBeNull();
    await her.press('हिन्दी');
    await her.sees('यह सीट अब आपके पास नहीं है');
    await eventually('her language to be set', async () => (await language()) === 'HI');
    await her.leave();
  });
}
