import type { Browser } from 'playwright-core';
import { DESKTOP, linkFor, PHONE, Visitor } from '../testing/browser';
import type { Platform } from '../testing/platform';

const FILES = {
  seats: 'institute,programme,title,category,seats\nHill,H1,Civil,OPEN,2\nRiver,R1,Naval,OPEN,1\n',
  applicants: 'applicant,rank,name\nh1,1,Holder h1\nh2,2,Holder h2\nr,3,Holder r\n',
  choices: 'applicant,choice 1,choice 2\nh1,H1,\nh2,H1,\nr,H1,R1\n',
};
const RULEBOOK = 'steps: [{ name: fee, by: service }, { name: documents, by: institute }]';

export function deskSuite(platform: () => Platform, browser: () => Browser) {
  it('tells an officer whom a bulk act missed, and when her link is revoked or her institute unknown', async () => {
    const api = platform().api().of('desk');
    await api.do('createCounselling', { title: 'Desk', rulebook: RULEBOOK });
    await api.upload('import', FILES);
    await api.finish(await api.open());
    await api.open();
    await api.do('confirmStep', { step: 'documents', applicants: ['h1'] });
    const [operator, officer] = await Promise.all([Visitor.on(browser(), PHONE), Visitor.on(browser(), DESKTOP)]);

    const { token } = await api.do('addStaff', { name: 'Officer', institute: 'Hill', days: 1 });
    await officer.page.goto(`${platform().url}/portal/sign-in#token=${token}`);
    await officer.page.getByLabel('Select the 2 shown').check();
    await officer.act(
      'Query',
      { 'Your query': 'Bring the original.' },
      officer.page.getByRole('region', { name: 'Selection' }),
    );
    await officer.sees('Documents: query sent to 1');
    await officer.sees('It did not go through for 1:');
    await officer.sees('Holder h1 (h1)');

    await officer.press('1 Queried');
    await officer.sees('1 seat holder · Documents: Queried');
    await officer.sees(/Bring the original\.$/);
    expect(await officer.page.locator('.holder').getByRole('group', { name: 'Fee' }).count()).toBe(0);
    await officer.inspect('desk');

    await api.do('withdraw', { applicant: 'h1', confirm: true });
    await operator.page.goto(await linkFor(api.as({ role: 'operator', subject: 'operator', counselling: api.id })));
    await operator.follow('Staff');
    await operator.act('Revoke links');
    await officer.page.reload();
    await officer.sees('Sign in again to carry on.');

    await operator.follow('Admission lists');
    await operator.page.getByRole('tab', { name: 'Next in line' }).click();
    await operator.page.getByRole('combobox', { name: 'Institute' }).fill('hil');
    await operator.page.getByRole('option', { name: 'Hill' }).click();
    await operator.page.getByLabel('Programme').selectOption('H1');
    await operator.sees('1 seat free');
    await operator.sees('Holds now: Naval, River · OPEN');

    await officer.page.goto(await linkFor(api.institute('Valley')));
    await officer.sees('“Valley” is not in the seat matrix');
    await Promise.all([operator.leave(), officer.leave()]);
  });
}
