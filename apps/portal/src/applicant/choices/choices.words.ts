import { counted, number } from '../../language/format';
import { words } from '../../language/words';

export const w = words({
  choices: ['Your choices', 'आपके विकल्प'],
  truth: ['List what you truly want, best first', 'जो सच में चाहिए, उसी क्रम में लिखें'],
  truthWhy: [
    'No other order gets you more in a round. A long shot at the top never hurts the choices below it.',
    'किसी राउंड में कोई और क्रम आपको इससे बेहतर सीट नहीं दिला सकता। मुश्किल विकल्प ऊपर रखने से नीचे वालों का कोई नुकसान नहीं होता।',
  ],
  willLock: ['Expect your list to lock when this round closes.', 'मानकर चलें कि राउंड बंद होते ही सूची लॉक हो जाएगी।'],
  saveBy: [
    (time: string) => `Only what you save before ${time} counts.`,
    (time: string) => `सिर्फ़ वही सूची मान्य होगी जो आप ${time} से पहले सहेजें।`,
  ],
  howToRead: ['How to read this list', 'यह सूची कैसे पढ़ें'],
  fullNames: ['The arrow in a row opens its full name.', 'पंक्ति का तीर दबाने पर पूरा नाम खुलता है।'],
  usually: [
    (ending: string) => `Unless a row says otherwise, it is “${ending}”.`,
    (ending: string) => `जहाँ कुछ और नहीं लिखा, वह “${ending}” है।`,
  ],
  inFull: [(name: string) => `Full name of ${name}`, (name: string) => `${name} का पूरा नाम`],
  alsoCalled: [(names: string) => `Also called ${names}`, (names: string) => `अन्य नाम: ${names}`],
  instituteNumber: [(code: string) => `Institute no. ${code}`, (code: string) => `संस्थान क्रमांक ${code}`],
  declined: [
    (name: string) => `You gave up a seat in ${name}, so it cannot be listed again.`,
    (name: string) => `आपने ${name} की सीट छोड़ी है, इसलिए उसे फिर से सूची में नहीं रखा जा सकता।`,
  ],
  givenUp: ['You gave this up: remove it to save', 'यह आप छोड़ चुके हैं: सहेजने के लिए इसे हटाएँ'],
  myList: [(n: number) => `My list (${number(n)})`, (n: number) => `मेरी सूची (${number(n)})`],
  add: ['Add programmes', 'पाठ्यक्रम जोड़ें'],
  empty: ['Your list is empty', 'आपकी सूची खाली है'],
  emptyHint: [
    'Add every programme that you would accept. A longer list can only help.',
    'हर वह पाठ्यक्रम जोड़ें जो आपको स्वीकार हो। लंबी सूची से सिर्फ़ फ़ायदा होता है।',
  ],
  howToMove: [
    'To move a choice, type its new number, or drag it by its six dots. Press its name to remove it, or to move it by one place.',
    'विकल्प की जगह बदलने के लिए नया नंबर लिखें, या छह बिंदुओं से पकड़कर खींचें। हटाने या एक जगह खिसकाने के लिए उसका नाम दबाएँ।',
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
  closing: ['Closed at', 'अंतिम रैंक'],
  room: [(category: string) => `${category} had room`, (category: string) => `${category} में जगह थी`],
  reached: ['within your rank', 'आपकी रैंक की पहुँच में'],
  ranksOf: [(round: string) => `Closing ranks: ${round}`, (round: string) => `अंतिम रैंक: ${round}`],
  ranksFrom: [
    (round: string) =>
      `Closing ranks are from ${round}, for someone with your eligibility. A green tick says that your rank was enough then. It promises nothing.`,
    (round: string) =>
      `अंतिम रैंक ${round} की हैं, आप जैसी पात्रता वालों के लिए। हरे निशान का मतलब है कि तब आपकी रैंक काफ़ी थी। यह कोई वादा नहीं है।`,
  ],

  byCategory: [
    (own: string) => `Order OPEN and ${own} seats separately`,
    (own: string) => `OPEN और ${own} सीटों का क्रम अलग रखें`,
  ],
  simpleHint: [
    (own: string) =>
      `Each programme is tried under OPEN, then under ${own}, unless you or the seat matrix give another order.`,
    (own: string) =>
      `हर पाठ्यक्रम पहले OPEN में, फिर ${own} में आज़माया जाता है, जब तक आपकी सूची या सीट मैट्रिक्स में कोई और क्रम न हो।`,
  ],
  openFirst: [
    (own: string) => `All under OPEN first, then under ${own}`,
    (own: string) => `पहले सभी OPEN में, फिर सभी ${own} में`,
  ],
  openFirstHint: [
    'Only if you would take any of these under OPEN over your favourite under your category.',
    'सिर्फ़ तब, जब आपको अपनी श्रेणी में सबसे पसंदीदा पाठ्यक्रम से ज़्यादा, OPEN में इनमें से कोई भी पसंद हो।',
  ],

  filters: ['Filter', 'छाँटें'],
  allInstitutes: ['All institutes', 'सभी संस्थान'],
  withinReach: ['Hide those that were beyond my rank', 'जो मेरी रैंक की पहुँच से बाहर थे, उन्हें छिपाएँ'],
  found: [(n: number) => counted(n, 'programme'), (n: number) => `${number(n)} पाठ्यक्रम`],
  addAll: [(n: number) => `Add all ${number(n)}`, (n: number) => `सभी ${number(n)} जोड़ें`],
  addBest: [(n: number) => `Add the top ${number(n)}`, (n: number) => `ऊपर के ${number(n)} जोड़ें`],
  inList: [(n: number) => `No. ${number(n)} in your list`, (n: number) => `आपकी सूची में क्रम ${number(n)}`],
  noneEligible: ['There is no programme for you to add', 'आपके जोड़ने के लिए कोई पाठ्यक्रम नहीं है'],

  saved: ['Saved', 'सहेजा गया'],
  savedList: ['Your saved list', 'आपकी सहेजी हुई सूची'],
  stale: ['Not saved for this round', 'इस राउंड के लिए नहीं सहेजा'],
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
