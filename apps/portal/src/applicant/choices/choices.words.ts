import { counted, number } from '../../language/format';
import { words } from '../../language/words';

export const w = words({
  choices: ['Your choices', 'आपके विकल्प'],
  truth: ['List what you truly want, best first', 'जो सच में चाहिए, उसी क्रम में लिखें'],
  truthWhy: [
    'No other order gets you more in a round. A long shot at the top never hurts the choices below it.',
    'किसी राउंड में कोई और क्रम आपको इससे बेहतर सीट नहीं दिला सकता। मुश्किल विकल्प ऊपर रखने से नीचे वालों का कोई नुकसान नहीं होता।',
  ],
  willLock: [
    'The saved list locks when this round closes, and is used for all later rounds.',
    'यह राउंड बंद होने पर सहेजी हुई सूची लॉक हो जाएगी, और आगे के सभी राउंड में वही चलेगी।',
  ],
  locked: ['Your list is locked', 'आपकी सूची लॉक है'],
  lockedWhy: [
    'It is used as it is in every round. Only programmes added since the last round can be placed in it.',
    'हर राउंड में यही सूची चलेगी। इसमें सिर्फ़ पिछले राउंड के बाद जुड़े पाठ्यक्रम रखे जा सकते हैं।',
  ],
  closed: [
    'Your list can be changed only while you are in an open round',
    'सूची तभी बदली जा सकती है जब आप किसी खुले राउंड में हों',
  ],
  notYet: [
    'You can prepare your list now, and must save it when the round opens',
    'सूची अभी तैयार कर सकते हैं, पर राउंड खुलने पर उसे सहेजना होगा',
  ],
  myList: [(n: number) => `My list (${number(n)})`, (n: number) => `मेरी सूची (${number(n)})`],
  add: ['Add programmes', 'पाठ्यक्रम जोड़ें'],
  empty: ['Your list is empty', 'आपकी सूची खाली है'],
  emptyHint: [
    'Add every programme that you would accept. A longer list can only help.',
    'हर वह पाठ्यक्रम जोड़ें जो आपको स्वीकार हो। लंबी सूची से सिर्फ़ फ़ायदा होता है।',
  ],
  howToMove: [
    'To move a choice, type its new number, use the arrows, or drag it by its six dots.',
    'विकल्प की जगह बदलने के लिए नया नंबर लिखें, तीर दबाएँ, या छह बिंदुओं से पकड़कर खींचें।',
  ],
  position: [(name: string) => `Position of ${name}`, (name: string) => `${name} का क्रम`],
  drag: [
    (name: string) => `Move ${name}: drag, or press the up and down keys`,
    (name: string) => `${name} की जगह बदलें: खींचें, या ऊपर-नीचे की कुंजियाँ दबाएँ`,
  ],
  up: [(name: string) => `Move ${name} up`, (name: string) => `${name} को ऊपर करें`],
  down: [(name: string) => `Move ${name} down`, (name: string) => `${name} को नीचे करें`],
  remove: [(name: string) => `Remove ${name}`, (name: string) => `${name} हटाएँ`],
  movedTo: [
    (name: string, n: number) => `${name} is now number ${n}`,
    (name: string, n: number) => `${name} अब क्रम ${n} पर है`,
  ],
  skipped: ['Not open to you, so it is skipped', 'यह आपके लिए नहीं है, इसलिए छोड़ दिया जाएगा'],
  closedAt: [
    (category: string, rank: number) => `${category} closed at ${number(rank)}`,
    (category: string, rank: number) => `${category} अंतिम रैंक ${number(rank)}`,
  ],
  hadRoom: [(category: string) => `${category} had seats left`, (category: string) => `${category} में सीटें बची थीं`],
  withheld: [
    (category: string) => `${category}: closing rank withheld`,
    (category: string) => `${category}: अंतिम रैंक गोपनीय है`,
  ],
  reserveWithheld: ['that of your reserve is withheld', 'आपके आरक्षण की अंतिम रैंक गोपनीय है'],
  yourRank: [(rank: number) => `you: ${number(rank)}`, (rank: number) => `आप: ${number(rank)}`],
  ranksFrom: [
    (n: number) => `Closing ranks are from round ${n}, for someone with your eligibility. They promise nothing.`,
    (n: number) => `अंतिम रैंक राउंड ${n} की हैं, आप जैसी पात्रता वालों के लिए। ये कोई वादा नहीं हैं।`,
  ],

  byCategory: ['Order OPEN and reserved seats separately', 'OPEN और आरक्षित सीटों का क्रम अलग-अलग तय करें'],
  simpleHint: [
    (own: string) =>
      `Now each programme is tried under OPEN, then under ${own}, unless the seat matrix gives another order.`,
    (own: string) => `अभी हर पाठ्यक्रम पहले OPEN में, फिर ${own} में आज़माया जाता है, जब तक सीट मैट्रिक्स में कोई और क्रम न हो।`,
  ],
  openFirst: [
    (own: string) => `All under OPEN first, then under ${own}`,
    (own: string) => `पहले सभी OPEN में, फिर सभी ${own} में`,
  ],
  openFirstHint: [
    'Only if you would take any of these under OPEN over your favourite under your category.',
    'सिर्फ़ तब, जब आपको अपनी श्रेणी में सबसे पसंदीदा पाठ्यक्रम से ज़्यादा, OPEN में इनमें से कोई भी पसंद हो।',
  ],

  allInstitutes: ['All institutes', 'सभी संस्थान'],
  withinReach: ['Hide those that were beyond my rank', 'जो मेरी रैंक की पहुँच से बाहर थे, उन्हें छिपाएँ'],
  found: [(n: number) => counted(n, 'programme'), (n: number) => `${number(n)} पाठ्यक्रम`],
  addAll: [(n: number) => `Add all ${number(n)}`, (n: number) => `सभी ${number(n)} जोड़ें`],
  inList: [(n: number) => `No. ${number(n)} in your list`, (n: number) => `आपकी सूची में क्रम ${number(n)}`],
  noneEligible: ['There is no programme for you to add', 'आपके जोड़ने के लिए कोई पाठ्यक्रम नहीं है'],

  saved: ['Saved', 'सहेजा गया'],
  nothingSaved: ['Nothing saved yet', 'अभी कुछ नहीं सहेजा'],
  unsaved: ['Not saved', 'सहेजा नहीं गया'],
  saving: ['Saving…', 'सहेजा जा रहा है…'],
  unconfirmed: ['Not confirmed', 'पुष्टि नहीं हुई'],
  save: ['Save', 'सहेजें'],
  receipt: ['Receipt', 'रसीद'],
  undo: ['Undo', 'पहले जैसा करें'],
  redo: ['Redo', 'फिर से करें'],
  discard: ['Go back to the saved list', 'सहेजी हुई सूची पर लौटें'],
  notReached: ['Not saved: the server could not be reached', 'सहेजा नहीं गया: सर्वर से संपर्क नहीं हो सका'],
  busy: ['Not saved: the server is busy', 'सहेजा नहीं गया: सर्वर व्यस्त है'],
  noAnswer: [
    'No answer came: the list that you sent may or may not be saved',
    'सर्वर का जवाब नहीं आया: पता नहीं कि आपकी भेजी सूची सहेजी गई या नहीं',
  ],
  saveToBeSure: [
    'Press Save, to be sure that the list on this page counts.',
    'इस पृष्ठ की सूची ही मान्य हो, इसके लिए “सहेजें” दबाएँ।',
  ],
  kept: [
    'Your changes are kept on this device. Stay on this page: it will keep trying.',
    'आपके बदलाव इस डिवाइस पर रखे हैं। इसी पृष्ठ पर रहें: कोशिश अपने आप जारी रहेगी।',
  ],
  notStored: [
    'This browser cannot keep a draft. Save before you leave this page.',
    'यह ब्राउज़र ड्राफ़्ट नहीं रख सकता। यह पृष्ठ छोड़ने से पहले सहेजें।',
  ],
  savedWithNotes: ['Saved. Please note:', 'सहेज लिया। कृपया ध्यान दें:'],
  conflict: ['Another list was saved from somewhere else', 'कहीं और से दूसरी सूची सहेजी गई है'],
  conflictWhy: [
    (n: number) =>
      `It has ${counted(n, 'choice')}, and is the one that counts now. The list on this page is not saved.`,
    (n: number) => `उसमें ${number(n)} विकल्प ${n === 1 ? 'है' : 'हैं'}, और अभी वही मान्य है। इस पृष्ठ की सूची सहेजी नहीं गई है।`,
  ],
  seeOther: ['See the saved list', 'सहेजी हुई सूची देखें'],
  keepMine: ['Keep the list on this page', 'इस पृष्ठ की सूची रखें'],
});
