import { number } from '../language/format';
import { words } from '../language/words';

export const w = words({
  allows: ['What this round allows', 'इस राउंड में क्या हो सकता है'],
  eachRound: ['What each round allows', 'किस राउंड में क्या हो सकता है'],
  mock: [
    'It is for practice: it gives nobody a seat, and locks no list.',
    'यह अभ्यास के लिए है: इससे न किसी को सीट मिलती है, न कोई विकल्प सूची लॉक होती है।',
  ],

  everyone: ['Everyone who is still in the counselling takes part.', 'जो भी काउंसलिंग में बना है, वह इसमें शामिल है।'],
  noHolders: [
    'It is only for those with no seat. A seat that is held needs no response.',
    'यह सिर्फ़ बिना सीट वालों के लिए है। मिली हुई सीट के लिए जवाब देना ज़रूरी नहीं।',
  ],
  onlyRanks: [
    (list: string, first: number, last: number) =>
      `It is only for ranks ${number(first)} to ${number(last)} (${list}).`,
    (list: string, first: number, last: number) =>
      `यह सिर्फ़ रैंक ${number(first)} से ${number(last)} तक के लिए है (${list})।`,
  ],
  onlyRanked: [
    (list: string) => `It is only for those with a rank on the ${list}.`,
    (list: string) => `यह सिर्फ़ उनके लिए है जिनकी ${list} में रैंक है।`,
  ],
  onlyFor: [(who: string) => `It is only for: ${who}.`, (who: string) => `यह सिर्फ़ इनके लिए है: ${who}।`],

  FREE: ['Choices can be changed freely until it closes.', 'बंद होने तक विकल्प मनचाहे ढंग से बदले जा सकते हैं।'],
  NONE: [
    'A list that an earlier round used is locked. Only new programmes can be added to it.',
    'पिछले किसी राउंड में इस्तेमाल हुई विकल्प सूची लॉक है। उसमें सिर्फ़ नए पाठ्यक्रम जुड़ सकते हैं।',
  ],
  PRUNE: [
    'In a list that an earlier round used, choices can be removed or reordered. Only new programmes can be added.',
    'पिछले किसी राउंड में इस्तेमाल हुई सूची के विकल्प हटाए या ऊपर-नीचे किए जा सकते हैं। सिर्फ़ नए पाठ्यक्रम जुड़ सकते हैं।',
  ],
  FRESH: [
    'It uses only a list that is saved for it. An older list does not count until it is saved again.',
    'इसमें सिर्फ़ इसी राउंड के लिए सहेजी गई सूची चलेगी। पुरानी सूची तब तक नहीं गिनी जाएगी जब तक फिर न सहेजी जाए।',
  ],

  responses: [
    (any: string) => `Whoever holds a seat can respond with ${any}.`,
    (any: string) => `जिसके पास सीट है, वह ${any} चुन सकता है।`,
  ],
  othersFreeze: ['Any other response from before counts as Freeze.', 'पहले दिया कोई और जवाब फ़्रीज़ माना जाएगा।'],
  silenceForfeits: [
    'A holder with no response when it closes loses the seat, and leaves the counselling.',
    'बंद होने तक जवाब न देने पर सीट चली जाती है, और आवेदक काउंसलिंग से बाहर हो जाता है।',
  ],
  silenceCountsAs: [
    (response: string) => `Giving no response counts as ${response}.`,
    (response: string) => `जवाब न देना ${response} माना जाता है।`,
  ],
  freezes: [
    (top: number) =>
      `Whoever it seats by ${top === 1 ? 'her first choice' : `one of her first ${top} choices`} is frozen there, and moves no higher.`,
    (top: number) =>
      `जिसे इसमें ${top === 1 ? 'अपना पहला विकल्प' : `अपने पहले ${top} विकल्पों में से कोई`} मिले, वह वहीं फ़्रीज़ हो जाता है और ऊपर नहीं जाता।`,
  ],
  withdrawal: ['An applicant can withdraw while it is open.', 'इसके खुले रहने तक आवेदक नाम वापस ले सकता है।'],
  noWithdrawal: [
    'Withdrawing or declining a seat is possible only through the authority.',
    'नाम वापस लेना या सीट अस्वीकार करना सिर्फ़ प्राधिकरण के ज़रिए हो सकता है।',
  ],
  stepsDue: [
    (steps: string) => `A seat is kept only if these are confirmed before it closes: ${steps}.`,
    (steps: string) => `सीट तभी बनी रहती है जब इसके बंद होने से पहले इनकी पुष्टि हो जाए: ${steps}।`,
  ],

  theResponses: ['The responses', 'जवाबों का अर्थ'],
  neverWorse: [
    'Under each of them, a holder keeps her seat unless she gets a better one.',
    'हर जवाब में, बेहतर सीट मिलने तक मिली हुई सीट बनी रहती है।',
  ],
  FLOAT: ['Try for every higher choice, at any institute.', 'किसी भी संस्थान में, ऊपर के हर विकल्प के लिए कोशिश।'],
  SLIDE: ['Try only for higher choices at the same institute.', 'सिर्फ़ उसी संस्थान के ऊपर वाले विकल्पों के लिए कोशिश।'],
  FREEZE: ['Stay in the same programme.', 'उसी पाठ्यक्रम में बने रहना।'],
});
