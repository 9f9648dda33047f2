import { inviteFirstOperator } from '@avantan/access';
import { outcome } from '../testing/api';
import type { Platform } from '../testing/platform';
import { post } from '../testing/raw-request';
import { smallCounselling } from '../testing/small-market';

/** The platform is still empty. */
export function staffSuite(platform: () => Platform) {
  const ask = async (token: string, query: string) =>
    (await post(`${platform().url}/graphql`, { query }, token)).code ?? 'accepted';
  const invite = () => platform().withDatabase(inviteFirstOperator);

  async function accept(invitation: string | undefined, name: string): Promise<any> {
    const request = {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ invitation, name }),
    };
    return (await fetch(`${platform().url}/staff/first`, request)).json();
  }

  describe('staff', () => {
    it('begin with one operator, by the link that an empty server prints', async () => {
      const [, invitation] = /\/portal\/sign-in#invitation=(\S+)/.exec(platform().output)!;
      expect(await accept('guess', 'Registrar')).toMatchObject({ code: 'UNAUTHENTICATED' });
      expect(await accept(invitation, ' ')).toMatchObject({ code: 'BAD_USER_INPUT' });
      const tries = await Promise.all([accept(invitation, 'Registrar'), accept(invitation, 'Registrar')]);
      expect(tries.map(({ code }) => code).sort()).toEqual(['UNAUTHENTICATED', undefined]);
      expect(await invite()).toBeUndefined();

      const { token } = tries.find((one) => one.token);
      const [{ id }] = (await platform().api().graphql('{ staff { id } }')).staff;
      expect(await ask(token, `mutation { removeStaff(input: { id: "${id}" }) }`)).toBe('INVALID_STATE');
      expect(await ask(token, `mutation { revokeStaffLinks(input: { id: "${id}" }) { id } }`)).toBe('accepted');
      expect(await ask(token, '{ staff { id } }')).toBe('UNAUTHENTICATED');

      // Locked out, she starts the server again, and is the same person.
      expect(await ask((await accept(await invite(), 'Registrar')).token, '{ staff { id } }')).toBe('accepted');
      expect((await platform().api().graphql('{ staff { id } }')).staff).toEqual([{ id }]);
    });

    it('are removed one by one, and an operator of one counselling cannot reach beyond it', async () => {
      const operator = await smallCounselling(platform().api());
      const officer = (name: string, institute = 'Hill') => operator.do('addStaff', { name, institute, days: 1 });
      const [one, two] = [await officer('Desk one'), await officer('Desk two')];
      await expect(officer('Desk one')).rejects.toThrow('is on the staff already');
      await expect(officer('Desk three', 'Hil')).rejects.toThrow('Did you mean "Hill"?');
      expect(await outcome(operator.do('addStaff', { name: 'Too long', days: 366 }))).toBe('BAD_USER_INPUT');

      const { token: applicant } = (await operator.do('issueSignInTokens', { applicant: 'a', days: 1 })).nodes[0];
      await Promise.all([
        operator.do('removeStaff', { id: one.member.id }),
        operator.do('revokeSignInTokens', { applicant: 'a' }),
      ]);
      const read = (token: string, field: string) =>
        ask(token, `{ counselling(id: "${operator.id}") { ${field} { __typename } } }`);
      expect([
        await read(one.token, 'admissions'),
        await read(two.token, 'admissions'),
        await read(applicant, 'application'),
      ]).toEqual([...['UNAUTHENTICATED', 'accepted', 'UNAUTHENTICATED']]);
      expect(await outcome(operator.do('issueStaffLink', { id: one.member.id, days: 1 }))).toBe('NOT_FOUND');

      const local = operator.as({ role: 'operator', subject: 'local', counselling: operator.id });
      const { staff } = await local.graphql(`{ staff(counselling: "${operator.id}") { id name } }`);
      expect(staff.map(({ name }: any) => name)).toEqual(['Registrar', 'Desk two']);
      expect(await outcome(local.do('addStaff', { name: 'Everywhere', counselling: null, days: 1 }))).toBe('FORBIDDEN');
      expect(await outcome(local.do('issueStaffLink', { id: staff[0].id, days: 1 }))).toBe('NOT_FOUND');
      expect(await outcome(local.do('issueStaffLink', { id: staff[0].id, counselling: null, days: 1 }))).toBe(
        'FORBIDDEN',
      );
    });
  });
}
