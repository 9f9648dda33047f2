import { sql } from 'kysely';
import { inParallel, inSeconds, COMMANDS, outcome } from '../testing/api';
import type { Deployment } from '../testing/deployment';
import { smallCounselling } from '../testing/small-market';

const choices = (...ids: string[]) => ({ choices: ids.map((programme) => ({ programme })) });

export function commandsSuite(deployment: () => Deployment) {
  const small = (policy?: object) => smallCounselling(deployment().api(), policy);
  const stored = (counselling: string) =>
    deployment().withDatabase(
      async (db) =>
        (await sql<any>`select * from events where counselling = ${counselling} order by recorded_at`.execute(db)).rows,
    );

  describe('a command', () => {
    it('gives a receipt, and shows in the next query', async () => {
      const operator = await small();
      await operator.open();
      const d = operator.applicant('d');
      const receipt = await d.do('submitChoices', {
        choices: [{ programme: 'H1', category: 'obc' }, { programme: 'R1' }],
        expectedVersion: 2,
      });
      expect(receipt).toEqual({
        id: expect.any(String),
        version: 3,
        recordedAt: expect.any(String),
        warnings: [expect.stringContaining('not disclosed')],
      });
      await d.do('discloseCategory', { category: 'OBC-NCL', horizontal: ['PwD/blind'] });
      expect(
        await d.read(
          'application { applicant version status category horizontal choices { programme category } locked response seat { programme } }',
        ),
      ).toEqual({
        application: {
          ...{ applicant: 'd', version: 4, status: 'ACTIVE', category: 'OBC', horizontal: ['PwD/blind'] },
          choices: [
            { programme: 'H1', category: 'OBC' },
            { programme: 'R1', category: null },
          ],
          ...{ locked: false, response: null, seat: null },
        },
      });
    });

    it('counts once under one idempotency key, in a race and after the cut-off', async () => {
      const operator = await small();
      await operator.open();
      const send = (who: string, ...ids: string[]) =>
        operator.applicant(who).do('submitChoices', { ...choices(...ids), idempotencyKey: 'k' });
      const receipts = await Promise.all([1, 2, 3, 4].map(() => send('a', 'R1', 'R1')));
      expect((await send('b', 'H1')).id).not.toBe(receipts[0].id);
      await operator.do('closeRound', { round: 1 });
      expect([...receipts, await send('a', 'R1', 'R1')]).toEqual(Array(5).fill({ ...receipts[0], version: 3 }));
      expect([await outcome(send('a', 'H1')), await outcome(send('c', 'H1'))]).toEqual([
        'BAD_USER_INPUT',
        'WINDOW_CLOSED',
      ]);
    });

    it('knows a retry that writes out what it first left out', async () => {
      const operator = await small();
      await operator.open();
      const her = operator.applicant('a');
      const list = await her.do('submitChoices', { ...choices('R1'), idempotencyKey: 'k' });
      const spelt = { choices: [{ programme: 'R1', category: null }], expectedVersion: 3, idempotencyKey: 'k' };
      expect(await her.do('submitChoices', spelt)).toEqual(list);
      const disclose = (horizontal: [] | null) => her.do('discloseCategory', { horizontal, idempotencyKey: 'l' });
      expect(await disclose([])).toEqual(await disclose(null));
    });

    it('lets one of two tabs win', async () => {
      const operator = await small();
      await operator.open();
      const tabs = ['H1', 'R1'].map((id) =>
        outcome(operator.applicant('a').do('submitChoices', { ...choices(id), expectedVersion: 2 })),
      );
      expect((await Promise.all(tabs)).sort()).toEqual(['VERSION_CONFLICT', 'accepted']);
    });

    it('records the operator who acts for an applicant', async () => {
      const operator = await small();
      await operator.open();
      await operator.do('withdraw', { applicant: 'd', confirm: true });
      expect((await stored(operator.id)).at(-1)).toMatchObject({
        stream: 'd',
        type: 'Withdrew',
        metadata: { actor: { role: 'operator', subject: 'operator' } },
      });
    });

    it('records nothing when it is refused', async () => {
      const operator = await small();
      await operator.open();
      const before = await stored(operator.id);
      const a = operator.applicant('a');
      const refusals = {
        UNAUTHENTICATED: [operator.visitor.do('submitChoices', { applicant: 'a', ...choices('H1') })],
        FORBIDDEN: [
          a.do('withdraw', { applicant: 'b', confirm: true }),
          a.of('other').do('withdraw', { confirm: true }),
        ],
        NOT_FOUND: [
          operator.of('none').do('closeRound', { round: 1 }),
          operator.do('closeRound', { round: 2 }),
          operator.do('withdraw', { applicant: '7', confirm: true }),
          operator.do('withdraw', { applicant: '', confirm: true }),
        ],
        VERSION_CONFLICT: [a.do('withdraw', { confirm: true, expectedVersion: 1 })],
        BAD_USER_INPUT: [
          a.do('submitChoices', choices('H2')),
          a.do('submitChoices', choices('H1\0')),
          a.do('withdraw', { confirm: false }),
          a.do('respondToAllotment', { response: 'SINK' }),
          operator.do('withdraw', { confirm: true }),
          operator.do('scheduleRound', { closesAt: '2030-01-01T10:00:00' }),
          operator.do('scheduleRound', { closesAt: '2030-02-30T10:00:00Z' }),
          operator.of('Not An Id').do('createCounselling', { title: 'x' }),
          operator.read('application(applicant: "\\u0000") { version }'),
        ],
        INVALID_STATE: [
          a.do('respondToAllotment', { response: 'FLOAT' }),
          operator.do('publishRound', { round: 1 }),
          operator.do('createCounselling', { title: 'Again' }),
        ],
      };
      const outcomes = await Promise.all(Object.values(refusals).flat().map(outcome));
      expect(outcomes).toEqual(Object.entries(refusals).flatMap(([code, requests]) => requests.map(() => code)));
      expect(await stored(operator.id)).toEqual(before);
    });

    it('is for operators, unless it is her own', async () => {
      const operator = await small();
      const inputs: Record<string, object> = {
        CreateCounsellingInput: { title: 'x' },
        ScheduleRoundInput: { closesAt: inSeconds(60) },
        RoundInput: { round: 1 },
        RescheduleRoundInput: { round: 1 },
        ReopenRoundInput: { round: 1, closesAt: inSeconds(60), reason: 'x' },
        ClaimInput: { applicant: 'a', reason: 'x' },
        ApplicantInput: { applicant: 'a', reason: 'x' },
        GrantSeatInput: { applicant: 'a', reason: 'x', programme: 'H1', category: 'SC' },
        SubmitChoicesInput: choices(),
        RespondToAllotmentInput: { response: 'FLOAT' },
        WithdrawInput: { confirm: true },
        CorrectDisclosureInput: { applicant: 'a', reason: 'x' },
        ConfirmStepInput: { step: 'fee', applicants: ['a'] },
        UndoStepInput: { step: 'fee', applicants: ['a'], reason: 'x' },
        QueryStepInput: { step: 'fee', applicant: 'a', message: 'x' },
        AnswerQueryInput: { step: 'fee', message: 'x' },
        ReleaseUnconfirmedInput: { reason: 'x' },
      };
      const own = ['discloseCategory', 'submitChoices', 'respondToAllotment', 'withdraw', 'declineSeat'];
      for (const [name, [type]] of Object.entries(COMMANDS)) {
        const callers = [operator.visitor, operator.service, operator.applicant('a')];
        const outcomes = await Promise.all(callers.map((caller) => outcome(caller.do(name as never, inputs[type]))));
        expect([name, ...outcomes]).toEqual([
          name,
          'UNAUTHENTICATED',
          'FORBIDDEN',
          own.includes(name) ? 'WINDOW_CLOSED' : name === 'answerQuery' ? 'BAD_USER_INPUT' : 'FORBIDDEN',
        ]);
      }
    });

    it.each(['its deadline', "the operator's word"])(
      'is either acknowledged and in the round, or refused, across %s',
      async (cause) => {
        const operator = await small();
        const ids = Array.from({ length: 12 }, (_, at) => `x${at}`);
        const [first, count] = [100, 300];
        await operator.import({
          seats: `programme,category,seats\nH1,OPEN,0\nR1,OPEN,0\n${Array.from({ length: count }, (_, at) => `P${at},OPEN,12\n`).join('')}`,
          applicants: `applicant,rank\n${ids.map((id, at) => `${id},${first + at}\n`).join('')}`,
        });
        await operator.do('scheduleRound', { closesAt: inSeconds(3600), publish: 'AUTOMATIC' });

        // Each applicant lists one programme after another, so her seat shows which list was used.
        const acknowledged = new Map<string, { programme: string; recordedAt: string }>();
        let closing: Promise<unknown> | undefined;
        await inParallel(ids, async (id) => {
          for (let turn = 0; turn < 5000; turn++) {
            const programme = `P${turn % count}`;
            const receipt = await operator
              .applicant(id)
              .do('submitChoices', choices(programme))
              .catch((error) => error);
            if (receipt instanceof Error) return expect(receipt.message).toMatch(/^WINDOW_CLOSED/);
            acknowledged.set(id, { programme, recordedAt: receipt.recordedAt });
            if (acknowledged.size < ids.length) continue;
            closing ??=
              cause === 'its deadline'
                ? operator.do('rescheduleRound', { round: 1, closesAt: inSeconds(2) })
                : operator.do('closeRound', { round: 1 });
          }
        });
        await closing;

        const { closesAt } = await operator.reach(1, 'PUBLISHED');
        const seated = await operator.list('allotments', '', '{ applicant programme }');
        expect(new Map(seated.map(({ applicant, programme }) => [applicant, programme]))).toEqual(
          new Map([...acknowledged].map(([id, { programme }]) => [id, programme])),
        );
        expect([...acknowledged.values()].filter(({ recordedAt }) => recordedAt > closesAt)).toEqual([]);
      },
    );
  });
}
