import type { Api } from './api';

export const SOURCED = '{ applicant programme pool category dereserved fromPool fromCategory }';

export const RULEBOOK = `# आदेश 12 of 2026, "as amended"
title: Hill & <River>
inherited: last
ladders:
  - { from: { pool: PwD }, to: [{ pool: all }] }
  - { from: { category: ST }, to: [{ category: SC }, { category: OPEN }], after_vacancy: true }
`;
export const AMENDED = `${RULEBOOK}  - { from: { category: OBC }, to: [{ category: OPEN }], from_round: final }\n`;

const RULED_MARKET = {
  seats: `programme,pool,category,seats,only_for,merit_list,try_order
H1,all,OPEN,1,,hill,1
H1,all,SC,1,,hill,0
H1,all,ST,1,,hill,3
H1,all,OBC,1,,hill,3
H1,PwD,OPEN,2,PwD,hill,2
R1,all,OPEN,1,,river,
`,
  applicants: 'applicant,category,horizontal\na,,\nb,,\nc,SC,\nd,SC,\ne,,\n007,,PwD/deaf\n',
  ranks: 'applicant,merit_list,rank\na,hill,1\nb,hill,2\nc,hill,3\nd,hill,4\ne,hill,5\n007,hill,6\ne,river,1\n',
  choices: 'applicant,choice 1,choice 2\na,H1,\nb,H1,\nc,H1,\nd,H1,\ne,H1,R1\n007,H1,\n',
};

/**
 * A counselling with all that the second format added. Round 1 gives b a PwD seat, and round 2 gives d the ST seat. The
 * rulebook is then amended, and the final round left open for years.
 */
export async function ruledCounselling(api: Api, id = 'ruled') {
  const operator = api.of(id);
  await operator.do('createCounselling', { title: 'Ruled', silence: 'FLOAT', rulebook: RULEBOOK });
  const { status, stderr } = await operator.import(RULED_MARKET);
  if (status !== 0) throw new Error(stderr);
  await operator.finish(await operator.open());
  await operator.finish(await operator.open());
  await operator.do('changePolicy', { rulebook: AMENDED, reason: 'The court ordered it.' });
  await operator.do('scheduleRound', { kind: 'FINAL', closesAt: '2999-01-01T00:00:00Z' });
  return operator;
}

/** All that the API says of such a counselling. */
export function everythingAboutRuled(operator: Api) {
  const result = (round: number) => `
    allotments${round}: allotments(round: ${round}) { nodes ${SOURCED} }
    seatStatus${round}: seatStatus(round: ${round}) { nodes { pool category filled lent vacant inherited closingRank } }`;
  return operator.graphql(`{
    counselling(id: "${operator.id}") {
      id
      policy { transfer counting rulebook }
      rulebookChanges { changedAt round reason formerRulebook }
      rounds { number state digest anonymousDigest }
      programmes { nodes { pools { name categories { category seats onlyFor meritList tryOrder } } } }
      holders { nodes ${SOURCED} }
      ${[1, 2].map(result).join('')}
      application(applicant: "d") { ranks { meritList rank } seat ${SOURCED} explanation { source { message } } }
    }
    allotmentEvents(counselling: "${operator.id}") { nodes { id type time data } }
  }`);
}

/** Takes such a counselling to its end, where the amendment gives e the OBC seat. */
export async function expectRuledToGoOn(operator: Api) {
  await operator.finish(3);
  const holders = await operator.list('holders', '', '{ applicant pool category fromPool fromCategory }');
  expect(holders.map((seat) => Object.values(seat).join())).toEqual([
    '007,PwD,OPEN,,',
    'a,all,OPEN,,',
    'b,all,OPEN,all,OBC',
    'c,all,SC,,',
    'd,all,SC,all,ST',
    'e,all,OPEN,PwD,OPEN',
  ]);
}
