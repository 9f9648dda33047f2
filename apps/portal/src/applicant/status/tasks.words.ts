import { words } from '../../language/words';

export const w = words({
  by: [(time: string) => `by ${time}`, (time: string) => `${time} तक`],
  soon: ['as soon as you can', 'जल्द से जल्द'],
  inNextRound: ['in the next round', 'अगले राउंड में'],
  respond: [(when: string) => `Respond ${when}`, (when: string) => `${when} जवाब दें`],
  choose: [(when: string) => `Save your choices ${when}`, (when: string) => `${when} अपने विकल्प सहेजें`],
  chooseToMove: [
    (when: string) => `Only if you want another seat, save your choices ${when}`,
    (when: string) => `दूसरी सीट चाहिए, तभी ${when} अपने विकल्प सहेजें`,
  ],
  complete: [
    (steps: string, when: string) => `Have ${steps} confirmed ${when}`,
    (steps: string, when: string) => `${when} ${steps} की पुष्टि कराएँ`,
  ],
  answer: [
    (steps: string, when: string) => `Answer the query on ${steps} ${when}`,
    (steps: string, when: string) => `${when} ${steps} पर पूछे गए सवाल का जवाब दें`,
  ],
  sentence: [(call: string) => `${call}.`, (call: string) => `${call}।`],
  orLose: [(call: string) => `${call}, or you lose your seat.`, (call: string) => `${call}, वरना आपकी सीट चली जाएगी।`],

  opensAt: [(time: string) => `The round opens ${time}.`, (time: string) => `राउंड ${time} पर खुलेगा।`],
  notScheduled: [
    'The next round has no dates yet, so look at the portal every day.',
    'अगले राउंड की तारीखें अभी तय नहीं हैं, इसलिए पोर्टल रोज़ देखें।',
  ],
  dueAtNextCutOff: ['The deadline is the close of the next round.', 'समय-सीमा अगले राउंड के बंद होने तक है।'],
  mayBeReleased: [
    'Until then, the authority can take the seat back at any time.',
    'ऐसा होने तक प्राधिकरण कभी भी सीट वापस ले सकता है।',
  ],
  oldListIsUnused: [
    'This round uses only a list that is saved for it.',
    'इस राउंड में केवल इसी के लिए सहेजी गई सूची ली जाएगी।',
  ],

  FORFEIT: ['Missing this also puts you out of all later rounds.', 'चूकने पर आप आगे के सभी राउंड से भी बाहर हो जाएँगे।'],
  DECLINE: [
    'Missing this also costs you every choice below the seat. You would stay in for those above it.',
    'चूकने पर इस सीट से नीचे के सभी विकल्प भी हट जाएँगे। आप सिर्फ़ ऊपर के विकल्पों के लिए बने रहेंगे।',
  ],
  emptiesList: [
    'Missing this also empties your list, since no choice is above this seat.',
    'चूकने पर आपकी सूची भी खाली हो जाएगी, क्योंकि इस सीट से ऊपर कोई विकल्प नहीं है।',
  ],
  FLOAT: [
    'If you do not, you float: you keep this seat, unless you get a higher choice.',
    'जवाब न देने पर फ़्लोट माना जाएगा: ऊपर का विकल्प न मिलने तक यह सीट आपकी रहेगी।',
  ],
  FREEZE: [
    'If you do not, you freeze: you stay in this programme.',
    'जवाब न देने पर फ़्रीज़ माना जाएगा: आप इसी पाठ्यक्रम में रहेंगे।',
  ],
  NO_SEAT: ['If you do not, the round gives you no seat.', 'ऐसा न करने पर इस राउंड में आपको सीट नहीं मिलेगी।'],
  NO_BETTER_SEAT: [
    'If you do not, you are considered for no other seat.',
    'ऐसा न करने पर किसी दूसरी सीट के लिए आप पर विचार नहीं होगा।',
  ],
  mockShowsNothing: [
    'If you do not, the mock round has nothing to show you.',
    'ऐसा न करने पर मॉक राउंड में आपका कोई परिणाम नहीं आएगा।',
  ],
});
