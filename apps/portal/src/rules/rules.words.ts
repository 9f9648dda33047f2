import { words } from '../language/words';

export const w = words({
  vacantSeats: ['Seats with no taker', 'जिन सीटों का कोई दावेदार न हो'],
  keepingASeat: ['Keeping a seat', 'सीट बनाए रखना'],
  stepsLead: [
    'A holder keeps her seat only if each of these is confirmed before the next round closes.',
    'सीट तभी बनी रहती है जब अगला राउंड बंद होने से पहले इनमें से हर एक की पुष्टि हो जाए।',
  ],
  step: [
    (name: string, by: string, per: string) => `${name}: confirmed by ${by}, ${per}.`,
    (name: string, by: string, per: string) => `${name}: पुष्टि ${by} करता है, ${per}।`,
  ],
  byINSTITUTE: ['the institute', 'संस्थान'],
  bySERVICE: ['the authority', 'प्राधिकरण'],
  perAPPLICANT: ['once', 'एक ही बार'],
  perINSTITUTE: ['and again at each new institute', 'और हर नए संस्थान में फिर से'],
  perPROGRAMME: ['and again at each new programme', 'और हर नए पाठ्यक्रम में फिर से'],
  missedForfeits: [
    'Whoever misses it loses the seat, and leaves the counselling.',
    'चूकने पर सीट चली जाती है, और आवेदक काउंसलिंग से बाहर हो जाता है।',
  ],
  missedDeclines: [
    'Whoever misses it loses the seat, and stays in for her higher choices.',
    'चूकने पर सीट चली जाती है, पर आवेदक ऊपर के विकल्पों के लिए बना रहता है।',
  ],
  ownActs: ['Claims, and declining a seat', 'दावे, और सीट अस्वीकार करना'],
  rollClaims: [
    'An applicant can claim only the category and reserves that the roll gives her.',
    'आवेदक सिर्फ़ उसी श्रेणी और आरक्षण का दावा कर सकता है जो सूची में उसके लिए दर्ज है।',
  ],
  declining: [
    'A holder can decline her seat and stay in. She then tries only for her higher choices.',
    'सीटधारक सीट अस्वीकार करके काउंसलिंग में बना रह सकता है। फिर उस पर सिर्फ़ ऊपर के विकल्पों के लिए विचार होता है।',
  ],
  nonePass: ['No seat is passed on: a vacant seat stays vacant.', 'कोई सीट आगे नहीं दी जाती: खाली सीट खाली रहती है।'],
  restStay: ['Any other vacant seat stays vacant.', 'बाकी हर खाली सीट खाली रहती है।'],
  ownProgramme: [
    'A seat stays in its programme, and goes no further than its own rule says.',
    'सीट अपने पाठ्यक्रम में ही रहती है, और उतनी ही आगे जाती है जितना उसका अपना नियम कहता है।',
  ],
  mocks: [
    'A mock round follows the rules of the real round after it.',
    'मॉक राउंड में उसके बाद वाले असली राउंड के नियम चलते हैं।',
  ],
  transferHolds: [
    'The setting “Vacant OBC seats” decides. No other seat is passed on.',
    'यह “खाली OBC सीटें” सेटिंग से तय होता है। कोई और सीट आगे नहीं दी जाती।',
  ],

  whoInherits: ['Who gets a seat that is passed on', 'आगे दी गई सीट किसे मिलती है'],
  FIRST: [
    'It joins the seats of the group that gets it, and is filled along with them. So someone from the group that passed it on can still get it, under the other group’s name.',
    'वह पाने वाले समूह की सीटों में जुड़ जाती है, और उन्हीं के साथ भरी जाती है। इसलिए जिस समूह से वह आई, उसके आवेदक को भी वह दूसरे समूह के नाम से मिल सकती है।',
  ],
  LAST: [
    'An applicant is tried for it only after she has missed every ordinary seat of that choice. So a seat leaves its group only once that group has run out of takers.',
    'किसी आवेदक पर उसके लिए तभी विचार होता है जब उसे उस विकल्प की कोई सामान्य सीट न मिले। इसलिए सीट अपने समूह से तभी जाती है जब उस समूह में कोई दावेदार न बचे।',
  ],

  counting: ['An applicant who fits two reserves', 'दो आरक्षणों में आने वाला आवेदक'],
  ONE_TO_ALL: [
    'She counts toward all of them. Where seats for the blind lie within those for disability, a blind applicant fills one of each.',
    'उसे सभी में गिना जाता है। जहाँ दृष्टिबाधितों की सीटें दिव्यांगों की सीटों के भीतर हों, वहाँ एक दृष्टिबाधित आवेदक दोनों में गिना जाता है।',
  ],
  ONE_TO_ONE: [
    'She counts toward only one of them, so the others stay open to other applicants.',
    'उसे किसी एक में ही गिना जाता है, इसलिए बाकी आरक्षण दूसरे आवेदकों के लिए बचे रहते हैं।',
  ],
  countingHolds: ['The setting of this name decides.', 'यह इसी नाम की सेटिंग से तय होता है।'],

  rules: ['Rules in force', 'लागू नियम'],
  lead: [
    'Seats go by merit and by each applicant’s own order of choices. These rules settle the rest.',
    'सीटें मेरिट और हर आवेदक के अपने विकल्प-क्रम से मिलती हैं। बाकी बातें इन नियमों से तय होती हैं।',
  ],
  plainly: ['In plain words', 'सरल शब्दों में'],
  otherRules: ['Other rules', 'अन्य नियम'],
  notes: ['Its own notes', 'इसकी अपनी टिप्पणियाँ'],
  notesLead: ['These are its author’s comments, and decide nothing.', 'ये इसके लेखक की टिप्पणियाँ हैं, इनसे कुछ तय नहीं होता।'],
  showText: ['Show the text', 'पाठ दिखाएँ'],
  download: ['Download the rulebook', 'नियमावली डाउनलोड करें'],
  changes: ['Changes to the rulebook', 'नियमावली में बदलाव'],
  changesLead: [
    'Once Round 1 has closed, each change needs a reason, and is listed here.',
    'राउंड 1 बंद होने के बाद हर बदलाव का कारण देना होता है, और वह यहाँ दिखता है।',
  ],
  noChanges: ['There has been no such change.', 'ऐसा कोई बदलाव नहीं हुआ है।'],
  appliesFrom: [(round: string) => `Applies from ${round}.`, (round: string) => `${round} से लागू।`],
  noneBefore: ['There was no rulebook before it.', 'इससे पहले कोई नियमावली नहीं थी।'],
  showFormer: ['Show the text that it replaced', 'इससे पहले का पाठ दिखाएँ'],
  downloadFormer: ['Download the earlier rulebook', 'पहले की नियमावली डाउनलोड करें'],
});
