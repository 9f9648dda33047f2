import { words } from '../../language/words';

export const w = words({
  on: [(cause: string, time: string) => `${cause} (${time}).`, (cause: string, time: string) => `${cause} (${time})।`],
  withdrew: ['You withdrew from the counselling', 'आपने काउंसलिंग से नाम वापस ले लिया'],
  wasWithdrawn: ['The authority withdrew your application', 'प्राधिकरण ने आपका आवेदन वापस ले लिया'],
  declined: ['You declined it', 'आपने यह सीट छोड़ दी'],
  wasDeclined: ['The authority declined it on your behalf', 'प्राधिकरण ने आपकी ओर से यह सीट छोड़ दी'],
  noResponse: [
    'It was forfeited, because your response did not come by the deadline',
    'समय-सीमा तक आपका जवाब न आने से यह सीट ज़ब्त हो गई',
  ],
  stepMissed: [
    (steps: string) => `It was taken back, because ${steps} had not been confirmed in time`,
    (steps: string) => `समय पर ${steps} की पुष्टि न होने से यह सीट वापस ले ली गई`,
  ],
  claimRejected: [
    (claim: string) => `It rested on your ${claim} claim, which the authority rejected`,
    (claim: string) => `यह सीट आपके ${claim} के दावे पर मिली थी, जिसे प्राधिकरण ने खारिज कर दिया`,
  ],
  claimsCorrected: [
    'It rested on a claim that the authority took out of your application',
    'यह सीट जिस दावे पर मिली थी, उसे प्राधिकरण ने आपके आवेदन से हटा दिया',
  ],
  cancelled: ['The authority cancelled it', 'प्राधिकरण ने यह सीट रद्द कर दी'],
  annulled: [
    'It went when the authority annulled a round’s result',
    'प्राधिकरण ने एक राउंड का परिणाम निरस्त कर दिया, जिससे यह सीट चली गई',
  ],
});
