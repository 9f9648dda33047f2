import { inParallel } from '../testing/api';
import { CLOSES, type College, DEPARTMENT } from './college';
import { COLLEGE } from './guided-set-up';

const CLAIM = /\b(OPEN|SC|ST|OBC|EWS|PwD|[Ww]omen|disability)\b/;

export function firstRoundStages(college: College) {
  college.stage('shows round 1 to the registrar alone, and mails it to all once she publishes', async () => {
    const { registrar, phone, mailbox, sheets, api } = college;
    await college.closeAndReview();
    await registrar.inspect('review');

    // Her code shows that mail is getting through meanwhile.
    const seats = await api.list('allotments', 'round: 1,', '{ applicant programme category preference }');
    const { applicant } = seats.find(({ programme, preference }) => /com/i.test(programme) && preference > 1);
    await college.signIn(sheets.applicants.find(({ id }) => id === applicant)!);
    await phone.follow('Result');
    await phone.sees('No result is published yet');
    expect((await api.read('messaging { counts { kind } }')).messaging.counts).toEqual([{ kind: 'CODE' }]);
    expect(mailbox.mails).toHaveLength(1);

    await registrar.act('Publish');
    const holders = await college.holders();
    const mails = await college.mails(/Round 1 result/, 500);
    const told = sheets.applicants.map(({ email, name }) => {
      const { subject, text, from } = mails.find(({ to }) => to === email)!;
      const course = sheets.courses.find((each) => text.includes(each.name))?.name;
      return { from, isNamed: text.includes(`Dear ${name},`), hasSeat: subject.includes('you have a seat'), course };
    });
    expect(told).toEqual(
      sheets.applicants.map(({ id }) => {
        const course = holders.find((holder) => holder.id === id)?.course;
        return { from: COLLEGE.authority, isNamed: true, hasSeat: course !== undefined, course };
      }),
    );
    expect(mails.filter(({ subject, text }) => CLAIM.test(`${subject} ${text}`)).map(({ to }) => to)).toEqual([]);

    const [silent, unchecked] = holders.filter(
      ({ id, department, seatCategory }) => id !== applicant && department === DEPARTMENT && seatCategory === 'OPEN',
    );
    const rejected = holders.find(({ department, seatCategory }) => department !== DEPARTMENT && seatCategory === 'ST');
    const queried = holders.find(({ id }) => id === applicant)!;
    college.cast = { queried, silent: silent!, unchecked: unchecked!, rejected: rejected! };
  });

  college.stage('warns a holder to respond or lose her seat, takes her response, and gives her a letter', async () => {
    const { registrar, phone, api, cast } = college;
    await registrar.follow('Rounds');
    await registrar.act('Schedule a round', { Kind: 'FINAL', ...CLOSES });
    await api.reach(2, 'OPEN');

    const warning = /^Respond by .*12 Jun.* 5:00 pm IST, or you lose your seat\.$/;
    await phone.page.reload();
    await phone.sees(warning);
    await phone.inspect('her result');
    await phone.follow('Home');
    await phone.sees(warning);
    await phone.page.getByRole('radio', { name: 'Freeze' }).check();
    await phone.inspect('her response');
    await phone.press('Send my response');
    await phone.sees('Your response is recorded: Freeze');

    await phone.follow('Allotment letter');
    await phone.sees('Provisional allotment letter');
    await phone.sees(COLLEGE.place);
    const letter = await phone.page.locator('main').innerText();
    for (const part of [`Dear ${cast.queried.name},`, COLLEGE.authority, cast.queried.course, 'Your marksheet'])
      expect(letter).toContain(part);
    expect(letter).not.toContain('Respond by');
    await phone.inspect('her letter');

    const crowd = (await college.holders()).filter(({ id }) => id !== cast.queried.id && id !== cast.silent.id);
    await inParallel(crowd, ({ id }) => api.applicant(id).do('respondToAllotment', { response: 'FLOAT' }));
  });
}
