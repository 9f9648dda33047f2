import { Findings } from '@avantan/tables';
import { csv, textSource } from '@avantan/tables/testing';
import { readMap } from '../map-file';
import { readApplicants } from './applicants-file';
import { emailIn, mobileIn } from './contacts';

async function read(text: string, ...rules: string[]) {
  const findings = new Findings();
  const source = { ...textSource('roll.csv', text), map: rules.length > 0 ? await readMap(rules) : undefined };
  const file = await readApplicants(source, findings, undefined, { withPeople: true });
  return { people: file?.people, warnings: findings.warnings, problems: findings.problems.list() };
}

describe("a roll's names and contacts", () => {
  it("are found by their usual names, and not in a parent's columns", async () => {
    const roll = csv(
      "Application No,Father's Name,Candidate's Name,Rank,Father's Mobile,E-mail ID,Mobile No.,Language",
      '1,F,"  आशा \n देवी",1,9000000000,Asha@Example.ORG,098765 43210,हिंदी',
      '2,F,Na,2,9000000000,NA,-,',
      '3,F,,3,9000000000,,,',
    );
    expect(await read(roll)).toEqual({
      people: [
        { applicant: '1', name: 'आशा देवी', email: 'Asha@example.org', mobile: '+919876543210', language: 'hi' },
        { applicant: '2', name: 'Na' },
      ],
      warnings: [],
      problems: [],
    });
  });

  it('join the parts of a name, and follow a map', async () => {
    const roll = csv('applicant,rank,Surname,First Name,Email,Post', '1,1,Rao,Usha,old@example.org,new@example.org');
    expect((await read(roll, 'Post is email')).people).toEqual([
      { applicant: '1', name: 'Usha Rao', email: 'new@example.org' },
    ]);
  });

  it('never get a roll refused', async () => {
    const roll = csv('applicant,rank,name,name,mobile', '1,1,A,B,9.88E+09', '2,2,#REF!,B,12345');
    expect(await read(roll)).toEqual({
      people: [{ applicant: '1', name: 'A' }],
      warnings: [
        'roll.csv:2: mobile is not a mobile number here, nor in 1 more row, and is left out. Correct it, and give the roll again.',
      ],
      problems: [],
    });
  });

  it.each([
    ['9876543210.0', '+919876543210'],
    ['+91-98765-43210', '+919876543210'],
    ['919876543210', '+919876543210'],
    ['9198765432', '+919198765432'],
    ['९८७६५४३२१०', '+919876543210'],
    ['00977 9812345678', '+9779812345678'],
    ['+6591234567', '+6591234567'],
    ['+91 12345 67890', undefined],
    ['9876543210/9876543211', undefined],
  ])('take the mobile %s as %s', (text, kept) => expect(mobileIn(text)).toBe(kept));

  it.each(['a@example', 'a@example.org, b@example.org', 'a@example.org\nBcc: b@example.org', 'A <a@example.org>'])(
    'take no email from %j',
    (text) => expect(emailIn(text)).toBeUndefined(),
  );
});
