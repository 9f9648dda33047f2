import { inSeconds } from '../testing/api';
import { mutate, PORTAL, type Post } from './post';

const RULEBOOK = 'rounds:\n  - { silence: forfeit }\nsteps:\n  - { name: caste-papers }\n';

export function noticesSuite(post: Post) {
  const { mailbox, sms } = post;
  const subjectsOf = (address: string) =>
    mailbox.of(address).map(({ subject }) => subject.replace(' (Admissions)', ''));

  describe('notices', () => {
    it('tell each of her own result, losses and queries, once it is published, and name no claim', async () => {
      const operator = await post.counselling('told', { rulebook: RULEBOOK });
      const to = (applicant: string) => `${applicant}@told.example.org`;
      await mutate(operator, 'changeProfile', { authority: 'Hill Board', helpline: '1800 000 000' }, '{ id }');
      await operator.finish(await operator.open('MOCK'));
      expect((await mailbox.receives(to('a'))).text).toContain('you would have got Civil Engineering, Hill.');
      const ofMock = await post.settled(operator);

      await operator.do('closeRound', { round: await operator.open() });
      await operator.reach(2, 'ALLOCATED');
      expect(await post.settled(operator)).toEqual(ofMock);
      await operator.do('scheduleRound', { kind: 'FINAL', closesAt: '2099-06-12T17:00:00+05:30' });
      await operator.do('publishRound', { round: 2 });
      await post.settled(operator);
      const [result] = mailbox.of(to('a'), /^Round 1/);
      expect(result!.from).toBe('Hill Board');
      expect(result!.text.replace(/[^\S\n]/g, ' ')).toBe(`Dear Applicant A,

Round 1 result: you have a seat

Your seat: Civil Engineering, Hill.

To do before Round 2 closes, on ${/on (12 Jun 2099, 5:\d\d\spm IST):/.exec(result!.text)![1]!.replace(/\s/g, ' ')}:
- Respond to your seat. If you do not, you lose your seat and leave the counselling.
- Complete the steps that the portal shows. If you do not, you lose your seat and leave the counselling.

Sign in to see how things stand now:
${PORTAL}/portal/c/told/me
Your applicant id: a

Admissions
Hill Board
Helpline: 1800 000 000
`);
      expect(subjectsOf(to('c'))[1]).toBe('राउंड 1 का परिणाम: आपको सीट मिली है');
      expect(subjectsOf(to('d'))[1]).toBe('Round 1 result: you have no seat | राउंड 1 का परिणाम: आपको सीट नहीं मिली');
      expect(sms.texts.filter(({ counselling }) => counselling === 'told')[1]).toMatchObject({
        applicant: '007',
        kind: 'RESULT',
        to: expect.stringMatching(/9000000007$/),
        text: expect.stringMatching(/^Hill Board\nRound 1 result: you have a seat\nTo do before Round 2/),
      });

      await operator.do('queryStep', { applicant: 'a', step: 'caste-papers', message: 'Your SC paper is torn.' });
      await operator.do('rejectClaim', { applicant: '007', horizontal: 'PwD', reason: 'The PwD paper is false.' });
      await post.settled(operator);
      expect(mailbox.of(to('007')).at(-1)!.text).toContain(
        'This seat is no longer yours: <b>Naval</b>, Architecture, River.\nThe admissions authority took it back.',
      );
      await operator.annul(2);
      await post.settled(operator);
      expect(mailbox.of(to('b')).at(-1)!.text).toContain('The round that gave it was annulled.');
      expect(subjectsOf(to('a'))).toEqual([
        'Mock round 1 result: a trial, which gives no seat',
        'Round 1 result: you have a seat',
        'There is a query for you to answer',
        'The result of Round 1 is annulled',
      ]);
      expect(subjectsOf(to('007'))[2]).toBe('You no longer hold your seat');
      expect(JSON.stringify([mailbox.mails, sms.texts])).not.toMatch(
        /\b(SC|PwD|OPEN|OBC)\b|caste|paper|claim|court|token/,
      );
    });

    it('make one message of several saves, and none of a first import', async () => {
      const operator = await post.counselling('lists');
      await operator.open();
      for (const programmes of [['R1'], ['H1'], ['R1', 'H1']])
        await operator.applicant('a').do('submitChoices', { choices: programmes.map((programme) => ({ programme })) });
      await post.followed(operator);
      await operator.applicant('a').do('submitChoices', { choices: [{ programme: 'R1' }] });
      const files = {
        applicants: 'applicant,rank,email\ne,6,e@lists.example.org\n',
        choices: 'applicant,choice 1\nb,R1\ne,R1\n',
      };
      expect(await operator.upload('import', files)).toMatchObject({ listsReplaced: 2 });
      await post.followed(operator);
      await post.hurry(operator);
      expect(await post.settled(operator)).toEqual(['a LIST EMAIL SENT', 'b LIST EMAIL SENT']);
      expect(mailbox.of('a@lists.example.org')).toMatchObject([{ text: expect.stringContaining('has 1 choice.') }]);
      expect(subjectsOf('b@lists.example.org')).toEqual(['The admissions authority changed your list of choices']);
    });

    it('remind once, and only those who still have something to do when it is sent', async () => {
      const operator = await post.counselling('late', { silence: 'FORFEIT' });
      await operator.finish(await operator.open());
      await post.settled(operator);
      mailbox.refusals.set('b@late.example.org', 451);
      await operator.do('scheduleRound', { kind: 'FINAL', closesAt: inSeconds(3600) });
      await operator.applicant('c').do('respondToAllotment', { response: 'FREEZE' });
      await post.openedHoursAgo(operator, 2);
      await mailbox.receives('a@late.example.org', /^Act by .*, or you lose your seat/);
      await operator.applicant('b').do('respondToAllotment', { response: 'FLOAT' });
      await post.sql(`update message_marks set swept_at = swept_at - interval '1 hour' where counselling = 'late'`);
      await post.hurry(operator);
      expect((await post.settled(operator)).filter((line) => line.includes('DEADLINE'))).toEqual([
        '007 DEADLINE EMAIL SENT',
        '007 DEADLINE SMS SENT',
        'a DEADLINE EMAIL SENT',
        'b DEADLINE EMAIL DROPPED OUTDATED',
      ]);
    });

    it('tell of a seat lost at a cut-off or given back, and of a round only those who were in it', async () => {
      const operator = await post.counselling('lost', { silence: 'FORFEIT' });
      const to = (applicant: string) => `${applicant}@lost.example.org`;
      await operator.finish(await operator.open());
      await post.settled(operator);
      const final = await operator.open('FINAL');
      await operator.applicant('b').do('withdraw', { confirm: true });
      await operator.finish(final);
      expect(await post.settled(operator)).toContain('b RESULT EMAIL DROPPED NOT_CONCERNED');
      expect(subjectsOf(to('b')).slice(1)).toEqual(['You no longer hold your seat']);
      expect(mailbox.of(to('a')).at(-1)!.text).toContain(
        'Round 2 result: you no longer hold a seat\n\nThis seat is no longer yours: Civil Engineering, Hill.\n' +
          'No response came from you in time.\nYou are in no further round.',
      );
      await operator.do('cancelSeat', { applicant: 'd', reason: 'A slip.' });
      await post.settled(operator);
      await operator.do('reinstate', { applicant: 'd', reason: 'Put right.' });
      await post.settled(operator);
      expect(subjectsOf(to('d')).map((subject) => subject.split(' | ')[0])).toEqual([
        'Round 1 result: you have no seat',
        'Round 2 result: you have a seat',
        'You no longer hold your seat',
        'You now hold a seat',
      ]);
    });

    it('wait while a counselling is unlisted, and then tell only what is still true', async () => {
      const operator = await post.counselling('hidden', { listed: false });
      await operator.finish(await operator.open('MOCK'));
      await operator.finish(await operator.open());
      const name = 'Q"\r\nBcc: x@example.org';
      await post.sql(`update people set name = E'${name}' where counselling = 'hidden' and applicant = 'a'`);
      expect(await operator.list('messages', '', '{ id }')).toEqual([]);

      await mutate(operator, 'changeProfile', { listed: true }, '{ id }');
      await post.settled(operator);
      const mails = mailbox.mails.filter(({ to }) => to.includes('a@hidden'));
      expect(mails).toMatchObject([{ to: 'a@hidden.example.org', subject: expect.stringMatching(/^Round 1/) }]);
      expect(mails[0]!.text).toMatch(/^Dear Q" Bcc: x@example.org,\n/);
      expect(mails[0]!.headers).not.toContain('bcc');

      await post.sql(`delete from people where counselling = 'hidden' and applicant <> 'a'`);
      expect(
        await operator.read('messaging { channels isRunning withoutContact counts { kind state count } }'),
      ).toEqual({
        messaging: {
          channels: ['EMAIL', 'SMS'],
          isRunning: true,
          withoutContact: 4,
          counts: [{ kind: 'RESULT', state: 'SENT', count: 1 }],
        },
      });
    });
  });
}
