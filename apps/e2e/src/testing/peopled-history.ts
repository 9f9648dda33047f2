import type { Api } from './api';

export const LOGO = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg==',
  'base64',
);

const MARKET = {
  seats: `institute,programme,title,category,seats,reserve:PwD,aliases
River,R1,Naval Architecture,OPEN,2,1,ships
Hill,H1,Civil Engineering,OPEN,1,,
Hill,H1,Civil Engineering,SC,1,,
Hill,H1,Civil Engineering,ST,1,,
`,
  applicants: `Roll No,Candidate Name,Rank,Category,PwD,Email ID,Mobile No.,Language
a,Sample One,1,,No,one@example.org,9000000001,English
b,"=HYPERLINK(""x"")",2,,No,,,
c,नमूना तीन,3,SC,No,three@example.org,,Hindi
d,Élève Quatre,4,,No,,9000000004,
007,Sample Seven,5,,Yes,,,
e,,6,SC,No,,,
`,
  choices: 'applicant,choice 1,choice 2\na,H1,R1\nb,H1,R1\nc,H1,\nd,R1,\n007,R1,\ne,H1,\n',
};

/** A counselling with all that 0.5.0 added. Round 1 seats a and c at Hill, and b and 007 at River; round 2 is open for years. */
export async function peopledCounselling(api: Api, id = 'peopled') {
  const operator = api.of(id);
  const rulebook = 'steps: [{ name: documents, per: institute }]\nrounds: [{ silence: float }]';
  await operator.do('createCounselling', { title: 'Peopled', rulebook, listed: false });
  expect(await operator.upload('import', MARKET)).toMatchObject({ people: { names: 5, emails: 2, mobiles: 2 } });
  const logo = `data:image/png;base64,${LOGO.toString('base64')}`;
  await operator.do('changeProfile', { authority: 'नमूना Board', helpline: '1800 000 000', logo });
  await operator.do('changeReporting', { place: 'Main hall', bring: 'Originals' });
  await operator.institute('Hill').do('changeReporting', { place: 'Room 4' });
  await operator.do('addStaff', { name: 'Desk one', institute: 'Hill', days: 365 });

  // Nobody is ST, so it waits to be asked.
  await operator.do('scheduleRound', { closesAt: '2999-01-01T00:00:00Z', publish: 'UNLESS_DOUBTFUL' });
  await operator.finish(1);
  await operator.do('scheduleRound', { kind: 'FINAL', closesAt: '2999-01-01T00:00:00Z' });
  await operator.do('confirmStep', { step: 'documents', applicants: ['a', 'b', '007'] });
  await operator
    .institute('Hill')
    .do('queryStep', { step: 'documents', applicant: 'c', message: 'The seal is faint.' });
  await operator.applicant('d').do('setLanguage', { language: 'HI' });
  return operator;
}

/** All that the API says of such a counselling. */
export function everythingAboutPeopled(operator: Api) {
  return operator.graphql(`{
    counselling(id: "${operator.id}") {
      id
      profile { listed authority logo helpline instructions }
      reporting(institute: "Hill") { place hours bring }
      rounds { number state publish digest }
      programmes(search: "ships") { nodes { id aliases } }
      review(round: 1) { doubts { kind name seats } }
      applicants { nodes { id name email mobile stage } }
      admissions { nodes { applicant name reserves steps { state messages { text } } } }
      application(applicant: "d") { language }
    }
    staff(counselling: "${operator.id}") { id name institute addedBy addedAt linksUntil }
  }`);
}

/** Takes such a counselling to its end, where c has not answered her query, and e has her seat. */
export async function expectPeopledToGoOn(operator: Api) {
  await operator.finish(2);
  expect((await operator.list('admissions', '', '{ applicant }')).map(({ applicant }) => applicant).join()).toBe(
    'a,e,b,007',
  );
}
