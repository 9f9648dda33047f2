export type Language = 'en' | 'hi';

/** None of these can name a category, a type, a pool or a step, or carry what an officer wrote: phones are shared. */
const PHRASES = {
  round: [(n: number) => `Round ${n}`, (n: number) => `राउंड ${n}`],
  mockRound: [(n: number) => `Mock round ${n}`, (n: number) => `मॉक राउंड ${n}`],
  spotRound: [(n: number) => `Spot round ${n}`, (n: number) => `स्पॉट राउंड ${n}`],

  dear: [
    (name: string | null) => (name ? `Dear ${name},` : 'Dear applicant,'),
    (name: string | null) => `प्रिय ${name ?? 'आवेदक'},`,
  ],
  yourId: [(id: string) => `Your applicant id: ${id}`, (id: string) => `आपकी आवेदक आईडी: ${id}`],
  portal: ['Sign in to see how things stand now:', 'ताज़ा स्थिति देखने के लिए साइन इन करें:'],
  helpline: [(line: string) => `Helpline: ${line}`, (line: string) => `हेल्पलाइन: ${line}`],

  resultSeat: [
    (round: string) => `${round} result: you have a seat`,
    (round: string) => `${round} का परिणाम: आपको सीट मिली है`,
  ],
  resultNoSeat: [
    (round: string) => `${round} result: you have no seat`,
    (round: string) => `${round} का परिणाम: आपको सीट नहीं मिली`,
  ],
  resultLost: [
    (round: string) => `${round} result: you no longer hold a seat`,
    (round: string) => `${round} का परिणाम: अब आपके पास सीट नहीं है`,
  ],
  resultMock: [
    (round: string) => `${round} result: a trial, which gives no seat`,
    (round: string) => `${round} का परिणाम: यह अभ्यास है, इससे सीट नहीं मिलती`,
  ],
  mockSeat: [
    (seat: string) => `Had this round been real, you would have got ${seat}.`,
    (seat: string) => `यह राउंड असली होता तो आपको यह सीट मिलती: ${seat}।`,
  ],
  mockNoSeat: ['Had this round been real, you would have got no seat.', 'यह राउंड असली होता तो आपको कोई सीट नहीं मिलती।'],
  mockBindsNobody: [
    'A mock round binds nobody. The real result can differ.',
    'मॉक राउंड किसी पर बाध्यकारी नहीं है। असली परिणाम अलग हो सकता है।',
  ],
  annulled: [
    (round: string) => `The result of ${round} is annulled`,
    (round: string) => `${round} का परिणाम रद्द कर दिया गया है`,
  ],
  runsAgain: [
    'That result no longer counts, and the round will be allocated again. Check your list of choices.',
    'वह परिणाम अब मान्य नहीं है, और इस राउंड का आवंटन दोबारा होगा। अपने विकल्पों की सूची जाँच लें।',
  ],

  seatHeld: ['You now hold a seat', 'अब आपके पास सीट है'],
  seatGone: ['You no longer hold your seat', 'आपकी सीट अब आपके पास नहीं है'],
  haveLeft: ['You have left the counselling', 'आप काउंसलिंग से बाहर हो गए हैं'],
  backIn: ['You are back in the counselling', 'आप फिर से काउंसलिंग में शामिल हैं'],
  holds: [(seat: string) => `Your seat: ${seat}.`, (seat: string) => `आपकी सीट: ${seat}।`],
  holdsNone: ['You hold no seat.', 'आपके पास कोई सीट नहीं है।'],
  lost: [
    (seat: string) => `This seat is no longer yours: ${seat}.`,
    (seat: string) => `यह सीट अब आपकी नहीं है: ${seat}।`,
  ],
  WITHDRAWN: ['Your application was withdrawn.', 'आपका आवेदन वापस ले लिया गया।'],
  DECLINED: ['The seat was declined.', 'यह सीट छोड़ दी गई।'],
  NO_RESPONSE: ['No response came from you in time.', 'आपका जवाब समय पर नहीं आया।'],
  STEP_MISSED: ['A step was not completed in time.', 'एक चरण समय पर पूरा नहीं हुआ।'],
  CANCELLED: [
    'The admissions authority took it back. The portal says why.',
    'प्रवेश प्राधिकरण ने इसे वापस ले लिया है। कारण पोर्टल पर है।',
  ],
  ANNULLED: ['The round that gave it was annulled.', 'जिस राउंड में यह मिली थी, वह रद्द कर दिया गया।'],
  out: [
    'You are in no further round. If this is a mistake, contact the admissions authority at once.',
    'अब आप आगे के किसी राउंड में नहीं हैं। अगर यह गलती है तो तुरंत प्रवेश प्राधिकरण से संपर्क करें।',
  ],
  stillIn: [
    'You are still in the counselling, and a later round may give you a seat.',
    'आप अब भी काउंसलिंग में हैं, और आगे के राउंड में सीट मिल सकती है।',
  ],
  sitsOut: ['You take no part in the next round.', 'आप अगले राउंड में शामिल नहीं हैं।'],
  noMoreRounds: ['No further round is scheduled for you.', 'आपके लिए आगे कोई राउंड तय नहीं है।'],
  awaited: [
    (round: string) => `${round} has closed, and its result is awaited.`,
    (round: string) => `${round} बंद हो चुका है, और उसका परिणाम आना बाकी है।`,
  ],

  query: ['There is a query for you to answer', 'आपसे एक सवाल पूछा गया है'],
  queryHow: [
    'An officer has a query about a step of your admission. Read it and answer it on the portal.',
    'आपके प्रवेश के एक चरण पर अधिकारी ने सवाल पूछा है। उसे पोर्टल पर पढ़ें और जवाब दें।',
  ],
  listSaved: ['Your list of choices was saved', 'आपके विकल्पों की सूची सहेजी गई'],
  listChanged: ['The admissions authority changed your list of choices', 'प्रवेश प्राधिकरण ने आपके विकल्पों की सूची बदली है'],
  listNow: [
    (time: string, n: number) => `It was last saved on ${time}, and has ${n} ${n === 1 ? 'choice' : 'choices'}.`,
    (time: string, n: number) => `यह आख़िरी बार ${time} पर सहेजी गई, और इसमें ${n} विकल्प ${n === 1 ? 'है' : 'हैं'}।`,
  ],
  notYou: [
    'If you did not make or ask for this change, check your list and contact the admissions authority at once.',
    'अगर यह बदलाव आपने नहीं किया या करवाया, तो अपनी सूची जाँचें और तुरंत प्रवेश प्राधिकरण से संपर्क करें।',
  ],
  deadline: [
    (time: string) => `You have something to do by ${time}`,
    (time: string) => `${time} तक आपका कुछ काम बाकी है`,
  ],
  deadlineAtRisk: [
    (time: string) => `Act by ${time}, or you lose your seat`,
    (time: string) => `${time} तक काम पूरा करें, वरना सीट चली जाएगी`,
  ],

  dueBy: [
    (round: string, time: string) => `To do before ${round} closes, on ${time}:`,
    (round: string, time: string) => `${round} के ${time} पर बंद होने से पहले यह करें:`,
  ],
  dueBetween: [
    (round: string, from: string, to: string) => `To do in ${round}, which is to be open from ${from} to ${to}:`,
    (round: string, from: string, to: string) => `${round} में यह करें, जो ${from} से ${to} तक खुला रहना है:`,
  ],
  dueUndated: [
    'To do in the next round, whose dates will be on the portal:',
    'अगले राउंड में यह करें, जिसकी तारीखें पोर्टल पर आएँगी:',
  ],
  dueSoon: ['Still to do:', 'यह करना बाकी है:'],
  CHOOSE: ['Save a list of choices for this round.', 'इस राउंड के लिए विकल्पों की सूची सहेजें।'],
  RESPOND: ['Respond to your seat.', 'अपनी सीट पर जवाब दें।'],
  COMPLETE_STEP: ['Complete the steps that the portal shows.', 'पोर्टल पर दिखाए गए चरण पूरे करें।'],
  ANSWER_QUERY: ['Answer the query on the portal.', 'पोर्टल पर पूछे गए सवाल का जवाब दें।'],
  NO_SEAT: ['If you do not, you get no seat in this round.', 'ऐसा न करने पर इस राउंड में सीट नहीं मिलेगी।'],
  NO_BETTER_SEAT: [
    'If you do not, you are considered for no other seat.',
    'ऐसा न करने पर किसी और सीट के लिए आप पर विचार नहीं होगा।',
  ],
  FLOAT: [
    'If you do not, you may be moved to any higher choice.',
    'ऐसा न करने पर आपको ऊपर के किसी भी विकल्प पर भेजा जा सकता है।',
  ],
  FREEZE: [
    'If you do not, you are considered for no higher choice.',
    'ऐसा न करने पर ऊपर के किसी विकल्प के लिए आप पर विचार नहीं होगा।',
  ],
  DECLINE: [
    'If you do not, you lose your seat and every choice below it.',
    'ऐसा न करने पर आपकी सीट और उससे नीचे के सभी विकल्प चले जाएँगे।',
  ],
  FORFEIT: [
    'If you do not, you lose your seat and leave the counselling.',
    'ऐसा न करने पर आपकी सीट चली जाएगी और आप काउंसलिंग से बाहर हो जाएँगे।',
  ],

  codeSubject: ['Your sign-in code', 'आपका साइन-इन कोड'],
  code: [
    (code: string, time: string) => `${code} is your code. It works once, until ${time}.`,
    (code: string, time: string) => `आपका कोड ${code} है। यह ${time} तक, एक बार काम करेगा।`,
  ],
  tellNobody: ['Tell it to nobody, not even an officer.', 'इसे किसी को न बताएँ, किसी अधिकारी को भी नहीं।'],
  notAsked: ['If you did not ask for it, you need do nothing.', 'अगर आपने कोड नहीं माँगा, तो आपको कुछ नहीं करना है।'],
} as const;

export type Words = {
  readonly [Key in keyof typeof PHRASES]: (typeof PHRASES)[Key][0] extends string ? string : (typeof PHRASES)[Key][0];
} & {
  /** In India's time, which it names. */
  readonly time: (instant: string | Date) => string;
};

function wordsIn(language: Language): Words {
  const phrases = Object.entries(PHRASES).map(([key, [english, hindi]]) => [key, language === 'hi' ? hindi : english]);
  const times = new Intl.DateTimeFormat(`${language}-IN`, {
    ...{ day: 'numeric', month: 'short', year: 'numeric', hour: 'numeric', minute: '2-digit' },
    ...{ timeZone: 'Asia/Kolkata', timeZoneName: 'short' },
  } as const);
  return { ...Object.fromEntries(phrases), time: (instant: string | Date) => times.format(new Date(instant)) } as Words;
}

export const WORDS: Record<Language, Words> = { en: wordsIn('en'), hi: wordsIn('hi') };
