import { number } from '../../language/format';
import { words } from '../../language/words';

export const stepWords = words({
  authority: ['Your authority', 'आपका प्राधिकरण'],
  rules: ['Rules', 'नियम'],
  seats: ['Seats', 'सीटें'],
  applicants: ['Applicants', 'आवेदक'],
  choices: ['Choices', 'विकल्प'],
  schedule: ['Schedule', 'समय-सारणी'],
  people: ['Staff, sign-in', 'स्टाफ़, साइन-इन'],
  open: ['Open it', 'सबके लिए खोलें'],
});

export const w = words({
  title: ['Set-up', 'सेट-अप'],
  lead: [
    'Take the steps in order. What you save is kept, so you can stop and come back.',
    'चरण क्रम से पूरे करें। जो सहेज देंगे वह बना रहेगा, इसलिए बीच में छोड़कर लौट सकते हैं।',
  ],
  steps: ['Steps of the set-up', 'सेट-अप के चरण'],
  done: ['Done', 'पूरा'],
  missing: ['To do', 'बाकी'],
  optional: ['Optional', 'वैकल्पिक'],
  goOn: [(step: string) => `Go on: ${step}`, (step: string) => `आगे बढ़ें: ${step}`],
  next: [(step: string) => `Next: ${step}`, (step: string) => `अगला: ${step}`],
  soFar: [(what: string) => `So far: ${what}`, (what: string) => `अब तक: ${what}`],
  allSteps: ['All steps', 'सभी चरण'],
  toRounds: ['Go to the rounds', 'राउंड पर जाएँ'],

  authorityLead: [
    'Applicants see this on every page, and on the letter that gives them a seat.',
    'आवेदकों को यह हर पृष्ठ पर, और सीट के पत्र पर दिखता है।',
  ],
  rulesLead: [
    'For documents, a fee and a spot round, answer a few questions. To start from a national authority’s rules or your own file, change the rulebook.',
    'दस्तावेज़, शुल्क और स्पॉट राउंड के लिए कुछ सवालों के जवाब दें। किसी राष्ट्रीय प्राधिकरण के नियमों या अपनी फ़ाइल से शुरू करना हो तो नियमावली बदलें।',
  ],
  seatsLead: [
    'You see how the file was read, and its totals, before anything is applied. A new file replaces all the seats.',
    'कुछ भी लागू होने से पहले आप देखेंगे कि फ़ाइल कैसे पढ़ी गई और योग क्या हैं। नई फ़ाइल सारी सीटों की जगह ले लेती है।',
  ],
  applicantsLead: [
    'You see how the file was read, and its totals, before anything is applied. A later file can add and correct applicants, but not remove them.',
    'कुछ भी लागू होने से पहले आप देखेंगे कि फ़ाइल कैसे पढ़ी गई और योग क्या हैं। बाद की फ़ाइल से आवेदक जुड़ और सुधर सकते हैं, हट नहीं सकते।',
  ],
  choicesLead: [
    'Only if you gathered them elsewhere. Otherwise go on: applicants give theirs on this site.',
    'सिर्फ़ तब, जब आपने विकल्प कहीं और लिए हों। वरना आगे बढ़ें: आवेदक इसी साइट पर विकल्प भरेंगे।',
  ],
  scheduleHow: [
    'Add the rounds in order, now or as you go. Make the last one the final round. A spot round, for seats that are still vacant, comes after it.',
    'राउंड क्रम से जोड़ें, अभी या आगे चलकर। आख़िरी को अंतिम राउंड बनाएँ। बची हुई सीटों के लिए स्पॉट राउंड उसके बाद आता है।',
  ],
  seatsFirst: [
    'Give the seats first. They tell which categories, reserves and courses to look for in this file.',
    'पहले सीटें दें। उन्हीं से पता चलता है कि इस फ़ाइल में कौन-सी श्रेणियाँ, आरक्षण और पाठ्यक्रम खोजने हैं।',
  ],
  seeSeats: ['See the seats as applicants will', 'सीटें वैसे देखें जैसे आवेदक देखेंगे'],
  seeApplicants: ['See the applicants', 'आवेदकों को देखें'],

  signIn: ['How an applicant signs in', 'आवेदक साइन इन कैसे करेंगे'],
  byCode: [
    'With her id and a one-time code, sent to the email or mobile number in your list.',
    'अपनी आईडी और एक बार के कोड से, जो आपकी सूची के ईमेल या मोबाइल नंबर पर जाता है।',
  ],
  unreachable: [
    (n: number) => `Applicants whom no code can reach, and who need a link: ${number(n)}.`,
    (n: number) => `जिन तक कोड नहीं पहुँच सकता और जिन्हें लिंक चाहिए: ${number(n)} आवेदक।`,
  ],
  noCodes: [
    'This server cannot send email or SMS now, so applicants get no sign-in codes and no notices. Whoever runs the server can set that up.',
    'यह सर्वर अभी ईमेल या SMS नहीं भेज सकता, इसलिए आवेदकों को न साइन-इन कोड मिलेंगे न सूचनाएँ। सर्वर चलाने वाले इसकी व्यवस्था कर सकते हैं।',
  ],
  byAccount: ['With the account that your institution gave her.', 'आपकी संस्था से मिले अपने खाते से।'],
  byLink: [
    'With a link of her own, which you download for everyone and send out yourself.',
    'अपने निजी लिंक से। सबके लिंक आप डाउनलोड करके खुद भेजते हैं।',
  ],
  onlyLinks: [
    'On this server applicants can sign in only by link. Make the links under “Sign-in links”, and send them out yourself.',
    'इस सर्वर पर आवेदक सिर्फ़ लिंक से साइन इन कर सकते हैं। “साइन-इन लिंक” में लिंक बनाएँ, और खुद भेजें।',
  ],
  links: ['Make sign-in links', 'साइन-इन लिंक बनाएँ'],

  stillMissing: ['Still missing', 'अभी बाकी है'],
  ready: ['Nothing that is needed is missing', 'कोई ज़रूरी चीज़ बाकी नहीं है'],
  settings: ['Settings that decide seats', 'सीटों पर असर डालने वाली सेटिंग'],
});
