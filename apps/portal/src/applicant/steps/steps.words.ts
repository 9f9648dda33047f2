import { words } from '../../language/words';

export const w = words({
  steps: ['Your steps', 'आपके चरण'],
  lead: [
    'You do these outside this portal. Each shows as confirmed once it has been checked.',
    'ये काम इस पोर्टल के बाहर करने होते हैं। जाँच हो जाने पर हर एक की पुष्टि यहाँ दिखती है।',
  ],

  DUE: ['Not yet confirmed', 'पुष्टि बाकी'],
  QUERIED: ['Your answer is needed', 'आपका जवाब चाहिए'],
  ANSWERED: ['With the officer', 'अधिकारी के पास'],
  CONFIRMED: ['Confirmed', 'पुष्टि हो गई'],
  byINSTITUTE: ['Your institute confirms it.', 'इसकी पुष्टि आपका संस्थान करता है।'],
  bySERVICE: ['The authority confirms it.', 'इसकी पुष्टि प्राधिकरण करता है।'],
  perINSTITUTE: ['It is due again if you move to another institute.', 'संस्थान बदलने पर यह फिर से करना होगा।'],
  perPROGRAMME: ['It is due again if you move to another programme.', 'पाठ्यक्रम बदलने पर यह फिर से करना होगा।'],
  dueBy: [(time: string) => `Due by ${time}.`, (time: string) => `समय-सीमा: ${time}।`],
  dueNow: ['Due now.', 'इसे अभी पूरा करें।'],
  missedFORFEIT: [
    'If it is missed, you lose your seat and leave the counselling.',
    'चूकने पर सीट जाएगी और आप काउंसलिंग से बाहर होंगे।',
  ],
  missedDECLINE: [
    'If it is missed, you lose your seat and the choices below it.',
    'चूकने पर सीट और उससे नीचे के विकल्प चले जाएँगे।',
  ],
  isNotMissed: [
    'It does not count as missed while the officer has your answer.',
    'जवाब अधिकारी के पास रहने तक इसे चूक नहीं माना जाता।',
  ],

  saidQUERIED: ['The officer asked', 'अधिकारी ने पूछा'],
  saidANSWERED: ['Your answer', 'आपका जवाब'],
  saidDUE: ['The officer made it due again', 'अधिकारी ने इसे फिर से बाकी किया'],
  saidCONFIRMED: ['The officer confirmed it', 'अधिकारी ने पुष्टि की'],
  erased: ['(The text has been erased.)', '(यह संदेश मिटा दिया गया है।)'],
  answer: ['Answer the query', 'सवाल का जवाब दें'],
  addToAnswer: ['Add to your answer', 'अपने जवाब में कुछ जोड़ें'],
  answerHint: [
    'Files cannot be attached. Say how and when you gave what was asked for.',
    'फ़ाइल नहीं जोड़ी जा सकती। बताएँ कि माँगी गई चीज़ आपने कब और कैसे दी।',
  ],
  send: ['Send my answer', 'मेरा जवाब भेजें'],

  reporting: ['Reporting', 'रिपोर्टिंग'],
  place: ['Where to report', 'कहाँ रिपोर्ट करें'],
  hours: ['When to report', 'कब रिपोर्ट करें'],
  bring: ['What to bring', 'साथ क्या लाएँ'],
  askInstitute: [
    'Ask your institute where and when to report, and what to bring.',
    'कहाँ और कब रिपोर्ट करना है और साथ क्या लाना है, यह अपने संस्थान से पूछें।',
  ],
  askForRest: ['For anything else about reporting, ask your institute.', 'रिपोर्टिंग की बाकी जानकारी अपने संस्थान से लें।'],
});
