import type { Browser } from 'playwright-core';
import { DESKTOP, linkFor, PHONE, Visitor } from '../testing/browser';
import type { Platform } from '../testing/platform';

/** More than the desk shows at once. */
const AT_HILL = Array.from({ length: 52 }, (_, at) => `h${at + 1}`);
const FILES = {
  seats: 'institute,programme,title,category,seats\nHill,H1,Civil,OPEN,52\nRiver,R1,Naval,OPEN,1\n',
  applicants: `applicant,rank,name\nr,99,Holder r\n${AT_HILL.map((id, at) => `${id},${at + 1},Holder ${id}`).join('\n')}`,
  choices: `applicant,choice 1,choice 2\nr,H1,R1\n${AT_HILL.map((id) => `${id},H1,`).join('\n')}`,
};
const RULEBOOK = 'steps: [{ name: fee, by: service }, { name: documents, by: institute }]';

export function deskSuite(platform: () => Platform, browser: () => Browser) {
  it('takes an officer from her new link, through her checks, to a list that is true now', async () => {
    const api = platform().api().of('desk');
    await api.do('createCounselling', { title: 'Desk', rulebook: RULEBOOK });
    await api.upload('import', FILES);
    await api.finish(await api.open());
    await api.open();
    await api.do('confirmStep', { step: 'documents', applicants: ['h1'] });
    const [operator, officer] = await Promise.all([Visitor.on(browser(), PHONE), Visitor.on(browser(), DESKTOP)]);

    await operator.page.goto(await linkFor(api.as({ role: 'operator', subject: 'operator', counselling: api.id })));
    await operator.follow('Staff');
    await operator.press('Add an officer');
    await operator.page.getByLabel(/^Name/).fill('Officer');
    await operator.page.getByRole('combobox').fill('hil');
    await operator.page.getByRole('option', { name: 'Hill' }).click();
    await operator.press('Make the link');
    await officer.page.goto(await operator.page.getByLabel('Link', { exact: true }).inputValue());
    await operator.press('Done');

    const bulk = async (act: string, text?: string) => {
      await officer.page.getByRole('region', { name: 'Selection' }).getByRole('button', { name: act }).click();
      if (text) await officer.page.getByRole('dialog').getByRole('textbox').fill(text);
      await officer.page.getByRole('dialog').locator('[type=submit]').click();
    };
    for (const id of ['h1', 'h2']) await officer.page.getByLabel(`Select Holder ${id} (${id})`).check();
    await bulk('Query', 'Bring the original.');
    await officer.sees('Documents: query sent to 1');
    await officer.sees('It did not go through for 1:');
    await officer.sees('Holder h1 (h1)');

    await officer.press('1 Queried');
    await officer.sees('1 seat holder · Documents: Queried');
    await officer.sees(/Bring the original\.$/);
    expect(await officer.page.locator('.holder').getByRole('group', { name: 'Fee' }).count()).toBe(0);
    await officer.inspect('desk');
    await officer.press('1 Queried');
    await officer.press('Select all 52');
    await bulk('Confirm');
    await officer.sees('Documents: confirmed for 51');
    await officer.sees('1 needed no change.');
    const due = await api.list('admissions', 'step: "documents", states: [DUE, QUERIED],', '{ applicant }');
    expect(due).toEqual([{ applicant: 'r' }]);

    await api.do('withdraw', { applicant: 'h1', confirm: true });
    await officer.follow('Admission list');
    await officer.sees(/^51 seat holders · As it stood on/);
    const printed = await officer.page.locator('.list-table td:nth-child(2) span').allInnerTexts();
    const downloaded = (await officer.download('Download CSV')).toString().match(/(?<=Holder )\w+/g);
    expect({ printed, downloaded }).toEqual({ printed: AT_HILL.slice(1), downloaded: AT_HILL.slice(1) });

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
