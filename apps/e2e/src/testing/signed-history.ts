import { runAvantan } from '@avantan/harness';
import type { Api } from './api';

const MARKET = {
  seats: `institute,programme,title,pool,requires,category,seats,reserve:PwD
Hill,H1,Civil Engineering,all,,OPEN,1,
Hill,H1,Civil Engineering,all,,OBC,1,
Hill,H1,Civil Engineering,all,,SC,1,
River,R1,"<b>Naval</b>, Architecture",home,state:GOA,OPEN,1,
River,R1,"<b>Naval</b>, Architecture",all,,OPEN,2,1
`,
  applicants: `applicant,name,rank,category,horizontal,tags
a,Sample One,1,,,
b,Sample Two,2,,,
आशा,नमूना तीन,3,SC,,
d,Sample Four,4,,,state:GOA
007,,5,,PwD,
e,Sample Six,6,,,
f,Sample Seven,7,,,
`,
  choices: 'applicant,choice 1,choice 2\na,H1,R1\nb,H1,R1\nd,H1,R1\n007,R1,\ne,H1,R1\nf,R1,\n',
};

export const SIGNED_APPLICANTS = ['a', 'b', 'आशा', 'd', '007', 'e', 'f'];

/** Round 1 is open. It would seat a and आशा at Hill, and b, d and 007 at River. */
export async function openedCounselling(api: Api, id: string) {
  const operator = api.of(id);
  await operator.do('createCounselling', { title: 'Signed', silence: 'FLOAT' });
  expect(await operator.upload('import', MARKET)).toMatchObject({ status: 200 });
  await operator.open();
  return operator;
}

/**
 * With all that 0.6.0 added: round 1 was annulled and run again, and in round 2 a had withdrawn, d's seat was cancelled
 * and f had a granted seat. The final round is open for years.
 */
export async function signedCounselling(api: Api, id = 'signed') {
  const [operator, reason] = [await openedCounselling(api, id), 'A court order.'];
  const choices = [{ programme: 'H1', category: 'sc' }, { programme: 'R1' }];
  await operator.applicant('आशा').do('submitChoices', { choices, idempotencyKey: 'first' });
  await operator.finish(1);
  await operator.annul(1);
  await operator.finish(1);
  await operator.open();
  await operator.applicant('a').do('withdraw', { confirm: true });
  await operator.applicant('007').do('respondToAllotment', { response: 'FREEZE' });
  await operator.do('cancelSeat', { applicant: 'd', reason });
  await operator.do('grantSeat', { applicant: 'f', programme: 'H1', pool: 'all', category: 'OPEN', reason });
  await operator.finish(2);
  await operator.do('scheduleRound', { kind: 'FINAL', closesAt: '2999-01-01T00:00:00Z' });
  return operator;
}

/** All that the API says of such a counselling that was signed once and for all. */
export function everythingAboutSigned(operator: Api) {
  const leaf = 'record index path';
  const inclusions = [1, 2].map(
    (round) => `in${round}: inclusion(round: ${round}) { ${leaf} closingRanks { ${leaf} } }`,
  );
  return operator.graphql(`{
    counselling(id: "${operator.id}") {
      id statements
      rounds { number digest statement }
      ${SIGNED_APPLICANTS.map((id, at) => `application${at}: application(applicant: "${id}") { ${inclusions.join(' ')} }`).join(' ')}
      application(applicant: "आशा") { history { signed } }
    }
  }`);
}

/** Takes such a counselling to its end, under another key. */
export async function expectSignedToGoOn(operator: Api) {
  await operator.finish(3);
  const folders = [2, 3].map((round) => operator.scratchFolder(`round-${round}`));
  await Promise.all(folders.map((out, at) => operator.command('export', '--round', String(at + 2), '--out', out)));
  const verified = await runAvantan(['verify', ...folders.flatMap((folder) => ['--bundle', folder])]);
  expect(verified).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/one before\.\nThis rests on the keys \S+ and /),
  });
}
