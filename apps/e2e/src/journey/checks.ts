import type { Visitor } from '../testing/browser';
import { type Applicant, type College, DEPARTMENT, idsOf, labelOf } from './college';

const QUERY = 'Bring the original marksheet.';

const rowOf = ({ page }: Visitor, holder: Applicant) => page.getByRole('listitem', { name: labelOf(holder) });
const selection = ({ page }: Visitor) => page.getByRole('region', { name: 'Selection' });

async function find(visitor: Visitor, holder: Applicant) {
  await visitor.page.getByRole('searchbox').fill(holder.id);
  await visitor.sees('1 seat holder');
  await rowOf(visitor, holder).waitFor();
  return rowOf(visitor, holder);
}

/** Of those that the page's filters leave. */
export async function confirmAll(visitor: Visitor, count: number) {
  await visitor.sees(new RegExp(`^${count} seat holders`));
  if (count > 50) await visitor.press(`Select all ${count}`);
  else await visitor.page.getByLabel(`Select the ${count} shown`).check();
  await visitor.act('Confirm', {}, selection(visitor));
}

export function checksStages(college: College) {
  const unconfirmed = async () =>
    idsOf(await college.api.list('admissions', 'states: [DUE, QUERIED, ANSWERED],', '{ id: applicant }'));

  college.stage('lets the officer query a holder, who is mailed, answers on her phone, and is confirmed', async () => {
    const { officer, phone, mailbox, cast } = college;
    await officer.page.reload();
    await officer.sees('60 seat holders');
    const row = await find(officer, cast.queried);
    await officer.act('Query', { 'Your query': QUERY }, row);
    expect((await mailbox.receives(cast.queried.email, /There is a query/)).text).not.toContain(QUERY);

    await phone.follow('Home');
    await phone.sees(QUERY);
    await phone.inspect('a query');
    await phone.act('Answer the query', { 'Your answer': 'I will bring it on Monday.' });
    await phone.sees('With the officer');

    await officer.page.reload();
    await officer.press('1 Answered');
    await officer.sees(/I will bring it on Monday\.$/);
    await officer.inspect('the desk');
    await officer.act('Confirm', {}, row);
    await phone.page.reload();
    await phone.sees('You hold a seat');
  });

  college.stage('lets her confirm from a file and in bulk, and undo one', async () => {
    const { officer, cast } = college;
    const holders = await college.holders();
    const own = holders.filter(({ department, id }) => department === DEPARTMENT && id !== cast.queried.id);
    const register = ['Application No,Name', ...own.slice(0, 10).map(({ id, name }) => `${id},${name}`)].join('\n');
    await officer.page.reload();
    await officer.press('Confirm from a file');
    await officer.page
      .getByLabel(/^File/)
      .setInputFiles({ name: 'reported.csv', mimeType: 'text/csv', buffer: Buffer.from(register) });
    await officer.press('Confirm everyone in the file');
    await officer.sees('Documents: confirmed for 10 applicants');

    await confirmAll(officer, 60);
    await officer.sees('Documents: confirmed for 49');
    await officer.sees('11 needed no change.');
    await officer.act('Undo', { Reason: 'She has not come.' }, await find(officer, cast.unchecked));
    await officer.sees(/She has not come\.$/);
    await officer.inspect('a step undone');
    const elsewhere = holders.filter(({ department }) => department !== DEPARTMENT);
    expect(await unconfirmed()).toEqual(idsOf([cast.unchecked, ...elsewhere]));
  });

  college.stage('lets the registrar confirm the other departments, and reject a claim', async () => {
    const { registrar, mailbox, cast } = college;
    const others = (await college.holders()).filter(({ department }) => department !== DEPARTMENT);
    await registrar.follow('Fees and documents');
    for (const department of new Set(others.map((holder) => holder.department))) {
      await registrar.page.getByRole('combobox', { name: 'Institute' }).fill(department);
      await registrar.page.getByRole('option', { name: department }).click();
      const count = others.filter((holder) => holder.department === department).length;
      await confirmAll(registrar, count);
      await registrar.sees(`Documents: confirmed for ${count}`);
    }
    expect(await unconfirmed()).toEqual([cast.unchecked.id]);

    await registrar.follow('Applicants');
    await registrar.page.getByRole('searchbox').fill(String(cast.rejected.mobile));
    await registrar.follow(labelOf(cast.rejected));
    await registrar.act('Reject a claim', { Claim: 'ST', Reason: 'The certificate is not hers.' });
    await registrar.sees('Lost a seat, still in');
    const { text } = await mailbox.receives(cast.rejected.email, /You no longer hold your seat/);
    expect(text).not.toMatch(/\bST\b|certificate/);
  });

  college.stage('shuts the colleague out once she is removed', async () => {
    const { registrar, colleague } = college;
    await registrar.follow('Staff');
    await registrar.act('Remove', {}, registrar.page.getByRole('listitem', { name: 'The Colleague' }));
    expect(await registrar.page.locator('.members strong').allInnerTexts()).toEqual(['The Registrar', 'The Officer']);
    await colleague.page.reload();
    await colleague.sees('Sign in again to carry on.');
    await colleague.leave();
  });
}
