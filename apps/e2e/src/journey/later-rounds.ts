import { confirmAll } from './checks';
import { CLOSES, type College, DEPARTMENT, idsOf, labelOf } from './college';

export function laterRoundsStages(college: College) {
  college.stage('takes two seats at the final round’s close, after asking, and shows who moved', async () => {
    const { registrar, cast } = college;
    const before = await college.holders();
    await college.closeAndReview({ 'I understand that this takes away 2 seats': true });
    const forfeits = registrar.page.locator('section', { has: registrar.page.getByText('Who forfeits') });
    for (const one of [cast.silent, cast.unchecked]) await forfeits.getByRole('link', { name: labelOf(one) }).waitFor();
    await registrar.inspect('who moved');
    const moves = await registrar.table('Who moved');
    await registrar.act('Publish');

    const after = await college.holders();
    expect(idsOf(before.filter(({ id }) => !after.some((one) => one.id === id)))).toEqual(
      idsOf([cast.silent, cast.unchecked]),
    );
    const moved = after.filter(({ id, course }) => before.find((one) => one.id === id)?.course !== course);
    expect(moved.length).toBeGreaterThan(2);
    for (const one of moved)
      expect(moves).toContainEqual([
        labelOf(one),
        expect.anything(),
        expect.stringContaining(one.course),
        'Better off',
      ]);
  });

  college.stage('tells each who lost a seat why, by mail and on her home page', async () => {
    const { phone, mailbox, cast } = college;
    const lost = /Round 2 result: you no longer hold a seat/;
    expect((await mailbox.receives(cast.silent.email, lost)).text).toContain('No response came from you in time.');
    expect((await mailbox.receives(cast.unchecked.email, lost)).text).toContain('A step was not completed in time.');

    await phone.follow('Allotment letter');
    await phone.sees('Final allotment letter');
    await college.signIn(cast.silent);
    await phone.sees('You no longer hold this seat');
    await phone.sees(/It was forfeited, because your response did not come by the deadline/);
    expect(await phone.page.locator('[data-tone=good], a[href$=letter]').count()).toBe(0);
    await phone.inspect('a forfeited seat');
  });

  college.stage(
    'prints the officer’s list as it is when she presses Print, without those who just withdrew',
    async () => {
      const { officer, api, cast } = college;
      const own = (await college.holders()).filter(({ department }) => department === DEPARTMENT);
      await officer.follow('Admission list');
      await officer.sees(/^60 seat holders · As it stood on/);
      await officer.inspect('her list');

      college.withdrawn = own
        .filter(({ id, seatCategory }) => seatCategory === 'OPEN' && id !== cast.queried.id)
        .slice(0, 3);
      for (const { id } of college.withdrawn) await api.applicant(id).do('withdraw', { confirm: true });
      await officer.page.evaluate(() => {
        const ids = () =>
          [...document.querySelectorAll('.list-table td:nth-child(2) span')].map((id) => id.textContent);
        addEventListener('beforeprint', () => Object.assign(window, { printed: ids() }));
      });
      await officer.press('Print or save as PDF');
      const printed = await (await officer.page.waitForFunction(() => (window as any).printed)).jsonValue();
      expect(printed.sort()).toEqual(idsOf(own.filter((one) => !college.withdrawn.includes(one))));
    },
  );

  college.stage('fills their seats in a spot round, and moves nobody else', async () => {
    const { registrar, mailbox, api, withdrawn } = college;
    const before = await college.holders();
    const due = await api.list('admissions', 'states: [DUE],', '{ applicant }');
    await registrar.follow('Fees and documents');
    await registrar.press(`${due.length} Awaited`);
    await confirmAll(registrar, due.length);

    await registrar.follow('Rounds');
    await registrar.act('Schedule a spot round', CLOSES);
    await college.closeAndReview();
    await registrar.sees('Result of Spot round 1');
    await registrar.act('Publish');

    const after = await college.holders();
    expect(after).toEqual(expect.arrayContaining(before));
    college.spotWinners = after.filter(({ id }) => !before.some((one) => one.id === id));
    expect(college.spotWinners.map(({ course }) => course)).toEqual(withdrawn.map(({ course }) => course));
    for (const { email } of college.spotWinners) await mailbox.receives(email, /Spot round 1 result: you have a seat/);
  });
}
