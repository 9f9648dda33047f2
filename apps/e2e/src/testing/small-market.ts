import type { Api } from './api';

export const SMALL_MARKET = {
  seats: `institute,programme,title,category,seats,reserve:PwD
Hill,H1,Civil Engineering,OPEN,1,
Hill,H1,Civil Engineering,OBC,1,
Hill,H1,Civil Engineering,SC,1,
River,R1,"<b>Naval</b>, Architecture",OPEN,2,1
`,
  applicants: `applicant,rank,category,horizontal
a,1,,
b,2,,
c,3,SC,
d,4,,
007,5,,PwD
`,
  choices: `applicant,choice 1,choice 2
a,H1,R1
b,H1,R1
c,H1,
d,R1,
007,R1,
`,
};

let serial = 0;

/** A new counselling on the small market. Round 1 gives a and c seats at H1, and b and 007 seats at R1. */
export async function smallCounselling(api: Api, policy: object = {}) {
  const operator = api.of(`small-${++serial}`);
  await operator.do('createCounselling', { title: 'Small', ...policy });
  const { status, message } = await operator.upload('import', SMALL_MARKET);
  if (status !== 200) throw new Error(message);
  return operator;
}
