import { counted, number } from '../../language/format';
import { words } from '../../language/words';

export const w = words({
  title: ['Fees and documents', 'शुल्क और दस्तावेज़'],
  noSteps: ['This counselling asks for no fee or documents', 'इस काउंसलिंग में कोई शुल्क या दस्तावेज़ नहीं माँगा जाता'],
  noStepsHint: [
    'To make a seat depend on them, choose a rulebook that has steps.',
    'सीट को इन पर निर्भर करना हो तो ऐसी नियमावली चुनें जिसमें चरण हों।',
  ],
  setRules: ['Set the rules', 'नियम तय करें'],
  step: ['Step', 'चरण'],
  left: ['Not confirmed', 'पुष्टि बाकी'],
  seeWho: ['See who', 'सूची देखें'],
  by: ['Confirmed by', 'पुष्टि कौन करे'],
  byINSTITUTE: ['The institute, or you', 'संस्थान, या आप'],
  bySERVICE: ['A connected service, or you', 'जुड़ी हुई सेवा, या आप'],
  per: ['Due', 'कब'],
  perAPPLICANT: ['Once', 'एक बार'],
  perINSTITUTE: ['At each new institute', 'हर नए संस्थान में'],
  perPROGRAMME: ['At each new programme', 'हर नए पाठ्यक्रम में'],
  missed: ['If missed', 'छूटने पर'],
  FORFEIT: ['Loses the seat, and leaves', 'सीट ज़ब्त, और काउंसलिंग से बाहर'],
  DECLINE: ['Loses the seat and lower choices', 'सीट और नीचे के विकल्प जाते हैं'],

  afterLast: ['After the last round', 'आखिरी राउंड के बाद'],
  afterLastLead: [
    'A round’s close takes unconfirmed seats by itself. When no round is to come, you take them here.',
    'राउंड बंद होने पर बिना पुष्टि की सीटें अपने आप चली जाती हैं। जब कोई राउंड बाकी न हो, तब आप उन्हें यहाँ से मुक्त करते हैं।',
  ],
  release: ['Release unconfirmed seats', 'बिना पुष्टि की सीटें मुक्त करें'],
  releaseTitle: ['Release unconfirmed seats now?', 'बिना पुष्टि की सीटें अभी मुक्त करनी हैं?'],
  releaseWhat: [
    'The seats go at once. A forfeited seat never comes back, even if you reinstate its holder.',
    'सीटें तुरंत चली जाएँगी। ज़ब्त सीट कभी नहीं लौटती, चाहे आप आवेदक को फिर शामिल कर लें।',
  ],
  toldUntil: [
    (time: string) => `Applicants were told that they have until ${time}`,
    (time: string) => `आवेदकों को ${time} तक का समय बताया गया है`,
  ],
  doesNotWait: [
    (round: string) =>
      `A release does not wait for that. If you do nothing, ${round} takes these seats when it closes.`,
    (round: string) => `यह कार्रवाई उस समय का इंतज़ार नहीं करती। आप कुछ न करें तो ${round} बंद होने पर ये सीटें अपने आप चली जाएँगी।`,
  ],
  toldNothing: ['This portal has given applicants no deadline', 'इस पोर्टल ने आवेदकों को कोई अंतिम तिथि नहीं बताई है'],
  ownDeadline: [
    'Go on only if the date that you announced yourself has passed.',
    'तभी आगे बढ़ें, जब आपकी अपनी घोषित तारीख बीत चुकी हो।',
  ],
  roundsToCome: [
    'The final round is yet to come. Schedule the next round instead: its close is their deadline.',
    'अंतिम राउंड अभी बाकी है। इसके बजाय अगला राउंड तय करें: उसके बंद होने का समय ही उनकी अंतिम तिथि होगी।',
  ],
  nothingToRelease: ['There is no seat to release', 'मुक्त करने के लिए कोई सीट नहीं है'],
  released: [
    (left: number, stayed: number) =>
      `Released ${counted(left + stayed, 'seat')}. Out of the counselling: ${number(left)}. Still in: ${number(stayed)}.`,
    (left: number, stayed: number) =>
      `${number(left + stayed)} सीटें मुक्त हुईं। काउंसलिंग से बाहर: ${number(left)}। अब भी शामिल: ${number(stayed)}।`,
  ],
});
