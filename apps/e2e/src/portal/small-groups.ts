import type { Browser } from 'playwright-core';
import { DESKTOP, linkFor, PHONE, Visitor } from '../testing/browser';
import type { Platform } from '../testing/platform';
import { smallCounselling } from '../testing/small-market';

export function smallGroupsSuite(platform: () => Platform, browser: () => Browser) {
  it('lets an operator hide the ranks of small groups after a round, and then no page gives one', async () => {
    const api = await smallCounselling(platform().api());
    await api.import({ applicants: 'applicant,rank,horizontal\ne,6,PwD\n', choices: 'applicant,choice 1\ne,R1\n' });
    await api.finish(await api.open());
    const [operator, her] = await Promise.all([Visitor.on(browser(), DESKTOP), Visitor.on(browser(), PHONE)]);
    await her.page.goto(await linkFor(api.applicant('e')));
    await her.follow('Choices');
    await her.sees('OPEN closed at 5 (you: 6)');

    await operator.page.goto(await linkFor(api.as({ role: 'operator', subject: 'operator', counselling: api.id })));
    await operator.follow('Set the rules');
    await operator.act('Change the settings', { 'Hide the ranks of small groups': '2' });
    await operator.sees('Where fewer than 2 are seated');

    await her.page.reload();
    await her.sees('OPEN closed at 2 (you: 6); that of your reserve is withheld');
    await her.follow('Result');
    await her.sees(/^OPEN: Your rank, 6, was not enough. The rank needed is withheld/);
    await her.follow('Closing ranks');
    await her.page.getByLabel('Reserve').selectOption('PwD');
    expect((await her.download('Download CSV')).toString()).toMatch(
      /closing_rank,.*\r\n1,R1,.*,OPEN,PwD,1,1,,,Round 1,\r\n$/,
    );
    await Promise.all([operator.leave(), her.leave()]);
  });
}
