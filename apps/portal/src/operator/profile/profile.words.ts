import { words } from '../../language/words';

export const w = words({
  title: ['Your authority', 'आपका प्राधिकरण'],
  lead: [
    'Applicants see this on every page, and on the letter that gives them a seat.',
    'आवेदकों को यह हर पृष्ठ पर, और सीट के पत्र पर दिखता है।',
  ],
  authority: ['Name of the college or authority', 'कॉलेज या प्राधिकरण का नाम'],
  helpline: ['Helpline', 'हेल्पलाइन'],
  helplineHow: ['A telephone number or an email address, and its hours.', 'फ़ोन नंबर या ईमेल पता, और उसका समय।'],
  instructions: ['Instructions to applicants', 'आवेदकों के लिए निर्देश'],
  instructionsHow: [
    'They are shown as you write them, so write them in each language that your applicants read.',
    'ये वैसे ही दिखेंगे जैसे आप लिखेंगे, इसलिए हर उस भाषा में लिखें जो आपके आवेदक पढ़ते हैं।',
  ],
  logo: ['Logo', 'लोगो'],
  logoHow: ['Any picture. A large one is made smaller.', 'कोई भी चित्र। बड़ा हो तो छोटा कर दिया जाएगा।'],
  notAPicture: [
    'This file is not a picture that the browser can open. Choose a PNG or a JPEG.',
    'यह फ़ाइल ऐसा चित्र नहीं है जिसे ब्राउज़र खोल सके। PNG या JPEG चुनें।',
  ],
  removeLogo: ['Remove the logo', 'लोगो हटाएँ'],
  save: ['Save', 'सहेजें'],
  saved: ['Saved', 'सहेज लिया'],
  leave: ['What you typed is not saved. Leave this page?', 'आपका लिखा सहेजा नहीं गया है। यह पृष्ठ छोड़ना है?'],
  unsaved: ['Not saved yet', 'अभी सहेजा नहीं है'],

  reporting: ['Reporting', 'रिपोर्टिंग'],
  reportingLead: [
    'The letter tells whoever has a seat where and when to report, and what to bring.',
    'जिसे सीट मिले, उसका पत्र बताता है कि कहाँ और कब रिपोर्ट करना है, और क्या लाना है।',
  ],
  whose: ['For', 'किसके लिए'],
  everyInstitute: ['Every institute or department', 'हर संस्थान या विभाग'],
  place: ['Where to report', 'कहाँ रिपोर्ट करना है'],
  hours: ['When to report', 'कब रिपोर्ट करना है'],
  bring: ['What to bring', 'क्या लाना है'],
  ifBlank: [(common: string) => `If left blank: ${common}`, (common: string) => `खाली छोड़ने पर: ${common}`],

  listed: ['Open to the public', 'सबके लिए खुली है'],
  listedWhat: [
    'It is on the front page of this site, and applicants are sent its notices.',
    'यह इस साइट के मुख्य पृष्ठ पर है, और आवेदकों को इसकी सूचनाएँ भेजी जाती हैं।',
  ],
  unlisted: ['Not yet open to the public', 'अभी सबके लिए नहीं खुली'],
  unlistedWhat: [
    'It is not on the front page of this site, and no notices are sent. Anyone who has its address can still see it, and its rounds keep their times.',
    'यह इस साइट के मुख्य पृष्ठ पर नहीं है, और कोई सूचना नहीं भेजी जाती। जिसके पास इसका पता हो वह इसे देख सकता है, और राउंड अपने समय पर चलते हैं।',
  ],
  list: ['Open it to the public', 'सबके लिए खोलें'],
  listWhat: [
    'It will be on the front page of this site, and applicants will be sent its notices.',
    'यह इस साइट के मुख्य पृष्ठ पर आ जाएगी, और आवेदकों को इसकी सूचनाएँ भेजी जाएँगी।',
  ],
  unlist: ['Take it off the front page', 'मुख्य पृष्ठ से हटाएँ'],
  unlistWhat: [
    'No more notices will be sent, not even of a result or a deadline. Its rounds go on, and applicants can still reach it by its address.',
    'आगे कोई सूचना नहीं जाएगी, परिणाम या समय-सीमा की भी नहीं। राउंड चलते रहेंगे, और आवेदक इसके पते से इसे खोल सकेंगे।',
  ],
  address: ['Its address, to give to applicants', 'इसका पता, आवेदकों को देने के लिए'],
});
