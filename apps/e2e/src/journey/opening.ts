import { eventually } from '@avantan/harness';
import type { Visitor } from '../testing/browser';
import { CLOSES, type College, DEPARTMENT, ID } from './college';
import { COLLEGE, setUpWith } from './guided-set-up';

const merit = (one: any, other: any) => other.marks - one.marks || other.maths - one.maths || one.born - other.born;

/** Returns the new member's link. */
async function addStaff(registrar: Visitor, button: string, name: string, department?: string) {
  const { page } = registrar;
  await registrar.press(button);
  await page.getByRole('dialog').getByLabel(/^Name/).fill(name);
  if (department) {
    await page.getByRole('combobox').fill(department.slice(0, 4));
    await page.getByRole('option', { name: department }).click();
  }
  await registrar.inspect(button, '[role=dialog]');
  await registrar.press('Make the link');
  const link = await page.getByLabel('Link', { exact: true }).inputValue();
  await registrar.press('Done');
  return link;
}

export function openingStages(college: College) {
  college.stage('makes the registrar an operator, by the invitation that serve printed', async () => {
    const { registrar, platform } = college;
    await registrar.page.goto(await eventually('an invitation', () => /\S+#invitation=\S+/.exec(platform.output)?.[0]));
    await registrar.page.getByLabel('Your name').fill('The Registrar');
    await registrar.inspect('the invitation');
    await registrar.press('Begin');
    await registrar.sees('You are signed in as The Registrar');
    await registrar.inspect('her own link');
  });

  college.stage('ranks 500 applicants and splits the intake, from her own spreadsheets', async () => {
    const { registrar, sheets, api } = college;
    expect(await setUpWith(registrar, sheets, 'स्नातक प्रवेश २०२७')).toBe(ID);

    expect(await api.read('profile { listed authority } policy { tieSeed } participation { listed }')).toEqual({
      profile: { listed: false, authority: COLLEGE.authority },
      policy: { tieSeed: COLLEGE.lottery },
      participation: { listed: 500 },
    });
    const roll = await api.list('applicants', '', '{ id name email category horizontal choices ranks { rank } }', 500);
    expect(roll.map((one) => ({ ...one, horizontal: one.horizontal.toSorted() }))).toEqual(
      sheets.applicants.map((one) => ({
        id: one.id,
        name: one.name,
        email: one.email,
        category: one.category === 'General' ? null : one.category.replace('-NCL', ''),
        horizontal: [...(one.isPwd ? ['PwD'] : []), ...(one.isWoman ? ['women'] : [])],
        choices: one.choices.length,
        ranks: [{ rank: 1 + sheets.applicants.filter((other) => merit(other, one) < 0).length }],
      })),
    );
  });

  college.stage('says what is missing, and opens once she has a round, an officer and a colleague', async () => {
    const { registrar, officer, colleague, api } = college;
    await registrar.follow('Open it: To do');
    await registrar.sees('Schedule: No round is scheduled.');
    await registrar.inspect('the last step');
    await registrar.follow('Schedule: To do');
    await registrar.act('Schedule a round', CLOSES);
    expect((await api.reach(1, 'OPEN')).closesAt).toBe(new Date(`${CLOSES.Closes}+05:30`).toISOString());

    await registrar.page.getByRole('link', { name: /^Next: / }).click();
    await officer.page.goto(await addStaff(registrar, 'Add an officer', 'The Officer', DEPARTMENT));
    await colleague.page.goto(await addStaff(registrar, 'Add a colleague', 'The Colleague'));
    await registrar.inspect('staff');
    await officer.sees('Nobody holds a seat now');
    await colleague.sees('Close now');

    await registrar.follow('Next: Open it');
    await registrar.act('Open it to the public');
    expect(await api.visitor.graphql('{ counsellings { id } }')).toEqual({ counsellings: [{ id: ID }] });
  });
}
