import { runAvantan } from '@avantan/harness';
import { type Api, outcome } from '../testing/api';
import { SCHEMA } from '../testing/field-query';
import { holdersOf, medicalCounselling, RIVER } from '../testing/medical-history';
import type { Platform } from '../testing/platform';
import { post } from '../testing/raw-request';

export function institutesSuite(platform: () => Platform) {
  describe("an institute's token", () => {
    let [operator, hill]: Api[] = [];
    beforeAll(async () => {
      operator = await medicalCounselling(platform().api(), 'institutes');
      hill = operator.institute('Hill');
    });

    /** Every way in which it can name an applicant. */
    async function verdictsOn(applicant: string, officer = hill) {
      const step = 'documents';
      const upload = await officer.upload(`steps/${step}/confirm`, { applicants: `applicant\n${applicant}\n` });
      const verdicts = [
        upload.code ?? 'accepted',
        await outcome(officer.about(applicant, 'status')),
        await outcome(officer.do('confirmStep', { step, applicants: ['a', applicant] })),
        await outcome(officer.do('undoStep', { step, applicants: ['a', applicant], reason: 'A slip.' })),
        await outcome(officer.do('queryStep', { step, applicant, message: 'Bring the original.' })),
      ];
      return [...new Set(verdicts)].join();
    }

    it("reaches its own holder, and neither another's, nor someone with no seat, nor tells who is on the roll", async () => {
      expect(await holdersOf(hill)).toEqual(['a H1', 'd H1']);
      expect(await hill.list('holders', 'programme: "R1"', '{ applicant }')).toEqual([]);
      expect(await holdersOf(operator.institute('Nowhere'))).toEqual([]);
      expect(await verdictsOn('d')).toBe('accepted');
      for (const other of ['b', 'e', 'nobody']) expect([other, await verdictsOn(other)]).toEqual([other, 'FORBIDDEN']);
      for (const untouched of ['a', 'b'])
        expect((await operator.about(untouched, 'steps { state }')).steps).toEqual([
          { state: 'DUE' },
          { state: 'DUE' },
        ]);
    });

    it('loses her when she gives up its seat, and gains her by a grant', async () => {
      await operator.do('declineSeat', { applicant: 'd', confirm: true });
      await operator.do('grantSeat', {
        applicant: 'b',
        programme: 'H1',
        pool: 'all',
        category: 'OPEN',
        reason: 'An order.',
      });
      expect([await verdictsOn('d'), await verdictsOn('b')]).toEqual(['FORBIDDEN', 'accepted']);
      expect(await holdersOf(hill)).toEqual(['a H1', 'b H1 extra']);
      expect(await holdersOf(operator.institute(RIVER))).toEqual(['c R1', 'f R2']);
    });

    it('finds its holder in a file that spells her id with other code points', async () => {
      await operator.upload('import', { applicants: 'applicant,rank\nJosé,99\n' });
      await operator.do('grantSeat', { applicant: 'José', programme: 'R1', category: 'OPEN', reason: 'An order.' });
      const file = { applicants: 'applicant\nJosé\n'.normalize('NFD') };
      expect(await operator.institute(RIVER).upload('steps/documents/confirm', file)).toMatchObject({ confirmed: 1 });
      expect((await hill.upload('steps/documents/confirm', file)).message).toContain('José'.normalize('NFD'));
    });

    it('sees of its own holder only what it must check: not her list, and not her history', async () => {
      const fields = Object.values<any>((SCHEMA.getType('Application') as any).getFields());
      const shown = [];
      for (const { name, args, type } of fields) {
        const call = name + (args.some((arg: any) => arg.name === 'round') ? '(round: 2)' : '');
        const inner = 'getFields' in SCHEMA.getType(String(type).replace(/\W/g, ''))! ? '{ __typename }' : '';
        if ((await outcome(hill.about('a', call + inner))) !== 'FORBIDDEN') shown.push(name);
      }
      expect(shown.join(' ')).toBe(
        'applicant category email horizontal mobile name ranks response seat status steps tags version',
      );
    });

    it("cannot act on a service's step or read what was said of it, and nor can a service on another's", async () => {
      await operator.serviceFor('fee').do('queryStep', { step: 'fee', applicant: 'a', message: 'Card 1234 failed.' });
      const [fee] = (await hill.about('a', 'steps { state messages { text } }')).steps;
      expect(fee).toEqual({ state: 'QUERIED', messages: [] });
      const tries = [
        [hill, 'fee'],
        [operator.service, 'fee'],
        [operator.serviceFor('fee'), 'documents'],
        [operator.serviceFor('documents'), 'documents'],
      ] as const;
      for (const [officer, step] of tries)
        expect(await outcome(officer.do('confirmStep', { step, applicants: ['a'] }))).toBe('FORBIDDEN');
    });

    it('is made and revoked by its name in the seat matrix, as a service is given its step', async () => {
      const avantan = (...args: string[]) =>
        runAvantan([...args, '--data', platform().data], { env: { DATABASE_URL: '', AVANTAN_TOKEN_KEY: '' } });
      const ofRiver = ['--role', 'institute', '--counselling', operator.id, '--institute', RIVER];
      const confirm = async ({ stdout }: { stdout: string }, step: string) => {
        const query = `mutation { confirmStep(input: { counselling: "${operator.id}", step: "${step}", applicants: ["c"] }) { confirmed } }`;
        return (await post(`${platform().url}/graphql`, { query }, stdout.trim())).code;
      };
      const [officer, bank, ...slips] = await Promise.all([
        avantan('token', ...ofRiver, '--name', 'meera'),
        avantan('token', '--role', 'service', '--step', 'fee'),
        avantan('token', ...ofRiver.slice(0, 4)),
        avantan('token', '--role', 'operator', '--institute', 'Hill'),
        avantan('revoke', ...ofRiver.with(-1, 'Hil')),
      ]);
      expect(slips.map(({ status }) => status)).toEqual([2, 2, 2]);
      expect([await confirm(officer, 'documents'), await confirm(bank, 'fee')]).toEqual(['accepted', 'accepted']);
      expect((await operator.about('c', 'history { by name }')).history.at(-2)).toEqual({
        by: 'institute',
        name: 'meera',
      });

      await avantan('revoke', ...ofRiver);
      expect(await confirm(officer, 'documents')).toBe('UNAUTHENTICATED');
      expect(await holdersOf(hill)).toHaveLength(2);
    });
  });
}
