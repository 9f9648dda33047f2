import { counted, number } from '../../language/format';
import { words } from '../../language/words';

export const w = words({
  nextRound: ['The next round', 'अगला राउंड'],
  left: ['You have left the counselling', 'आप काउंसलिंग से बाहर हैं'],
  over: ['The last round is over', 'आख़िरी राउंड हो चुका है'],
  onRecord: [
    'Your saved list is here for your record. It cannot be changed.',
    'आपकी सहेजी हुई सूची यहाँ सिर्फ़ रिकॉर्ड के लिए है। इसे बदला नहीं जा सकता।',
  ],
  closed: [(round: string) => `${round} has closed`, (round: string) => `${round} बंद हो चुका है`],
  savedIsUsed: [
    'It uses the list below, which you had saved. That cannot be changed now.',
    'इसमें नीचे की सूची चलेगी, जो आपने सहेजी थी। अब इसे बदला नहीं जा सकता।',
  ],
  noneIsUsed: [
    'You saved no list for it, so it cannot give you a new seat.',
    'आपने इसके लिए कोई सूची नहीं सहेजी, इसलिए इसमें आपको नई सीट नहीं मिल सकती।',
  ],
  locked: ['Your list is locked', 'आपकी सूची लॉक है'],
  lockedWhy: ['It is used as it is, as you saved it.', 'जैसी आपने सहेजी थी, यह वैसी ही चलेगी।'],
  extend: ['You can only add new programmes', 'आप सिर्फ़ नए पाठ्यक्रम जोड़ सकते हैं'],
  extendWhy: [
    'Place those added since the last round anywhere, and save. Your other choices stay in their order.',
    'पिछले राउंड के बाद जुड़े पाठ्यक्रम कहीं भी रखें, और सहेजें। बाकी विकल्पों का क्रम नहीं बदलेगा।',
  ],
  prune: ['You can reorder and remove choices', 'आप विकल्पों का क्रम बदल सकते हैं, और उन्हें हटा सकते हैं'],
  pruneWhy: [
    'Once you save, a removed choice cannot come back. Only new programmes can be added.',
    'सहेजने के बाद हटाया हुआ विकल्प वापस नहीं आ सकता। सिर्फ़ नए पाठ्यक्रम जोड़े जा सकते हैं।',
  ],
  stale: [(round: string) => `${round} needs a fresh list`, (round: string) => `${round}: नई सूची ज़रूरी है`],
  staleWhy: [
    'Your earlier list does not count until you save it again, changed or not.',
    'आपकी पुरानी सूची तब तक मान्य नहीं, जब तक आप उसे फिर से न सहेजें, चाहे बदलें या न बदलें।',
  ],
  notYet: [
    'You can prepare your list now, and must save it when the round opens',
    'सूची अभी तैयार कर सकते हैं, पर राउंड खुलने पर उसे सहेजना होगा',
  ],

  sitsOut: [(round: string) => `${round} does not use your list`, (round: string) => `${round}: आपकी सूची नहीं चलेगी`],
  HOLDER: [
    'It is only for those who hold no seat. You keep yours.',
    'यह सिर्फ़ उनके लिए है जिनके पास सीट नहीं है। आपकी सीट आपके पास रहेगी।',
  ],
  RANK: ['It is for other ranks than yours.', 'यह आपकी रैंक के लिए नहीं है।'],
  TAGS: ['It is for another group of applicants.', 'यह दूसरे वर्ग के आवेदकों के लिए है।'],
  forLater: [
    'What you save now can count only in a round that you take part in.',
    'अभी सहेजी सूची सिर्फ़ उसी राउंड में मान्य हो सकती है जिसमें आप शामिल हों।',
  ],

  unused: ['Your unsaved changes do not count', 'आपके बिना सहेजे बदलाव मान्य नहीं हैं'],
  unusedWhy: [
    'This device has a draft that was never saved, and cannot be saved now. Below is your saved list.',
    'इस डिवाइस पर एक ड्राफ़्ट है जो सहेजा नहीं गया, और अब सहेजा नहीं जा सकता। नीचे आपकी सहेजी हुई सूची है।',
  ],
  seeUnused: [(n: number) => `See the draft (${counted(n, 'choice')})`, (n: number) => `ड्राफ़्ट देखें (${number(n)} विकल्प)`],
  deleteUnused: ['Delete the draft', 'ड्राफ़्ट मिटाएँ'],
});
