import { words } from '../../language/words';

export const w = words({
  answer: ['Answer a few questions', 'कुछ सवालों के जवाब दें'],
  changeAnswers: ['Change your answers', 'अपने जवाब बदलें'],
  byQuestions: ['From a few questions', 'कुछ सवालों के जवाब से'],

  documents: ['Are the documents of someone who gets a seat checked?', 'क्या सीट पाने वाले के दस्तावेज़ जाँचे जाते हैं?'],
  noDocuments: ['Not through this site', 'इस साइट से नहीं'],
  documentsByInstitute: [
    'Yes, by the department or institute of her seat, and again if she moves to another',
    'हाँ, सीट वाले विभाग या संस्थान में, और दूसरे में जाने पर फिर से',
  ],
  documentsByOffice: ['Yes, once, by your office', 'हाँ, एक बार, आपके कार्यालय में'],
  fee: ['Must she pay a fee to keep the seat?', 'क्या सीट रखने के लिए शुल्क देना होता है?'],
  noFee: ['No, or it is not tracked here', 'नहीं, या उसका हिसाब यहाँ नहीं रखना'],
  feeByOffice: ['Yes, and your office marks who has paid', 'हाँ, और आपका कार्यालय दर्ज करता है कि किसने दिया'],
  feeByInstitute: [
    'Yes, and the department or institute marks who has paid',
    'हाँ, और विभाग या संस्थान दर्ज करता है कि किसने दिया',
  ],
  stepsHow: [
    'If it is not marked as done when the next round closes, she loses the seat and leaves.',
    'अगला राउंड बंद होने तक यह पूरा दर्ज न हो, तो सीट चली जाती है और आवेदक बाहर हो जाता है।',
  ],
  claims: ['Which category and reserves can she claim?', 'आवेदक किस श्रेणी और आरक्षण का दावा कर सकता है?'],
  asOnRoll: ['Only what your list of applicants gives her', 'सिर्फ़ वही जो आपकी आवेदक सूची में है'],
  anyClaim: ['Any, to be checked afterwards', 'कोई भी, जाँच बाद में होगी'],
  declining: [
    'Can she give up a seat, and stay in for a better one?',
    'क्या आवेदक सीट छोड़कर बेहतर सीट के लिए बना रह सकता है?',
  ],
  noDeclining: ['No: she keeps it while she waits, or leaves', 'नहीं: इंतज़ार में सीट रखे, या बाहर हो जाए'],
  mayDecline: ['Yes', 'हाँ'],
  vacant: [
    'What becomes of a reserved seat that nobody of its category wants?',
    'जिस आरक्षित सीट को उसकी श्रेणी का कोई न चाहे, उसका क्या हो?',
  ],
  asSetting: [
    'OBC seats follow the setting “Vacant OBC seats”. The others stay vacant.',
    'OBC सीटें “खाली OBC सीटें” सेटिंग के अनुसार चलें। बाकी खाली रहें।',
  ],
  stayVacant: ['It stays vacant', 'खाली रहे'],
  allToOpen: ['From the final round on, it is open to all', 'अंतिम राउंड से वह सबके लिए खुल जाए'],
  swapScAndSt: [
    'From the final round on, SC seats go to ST, and ST seats to SC. The others stay vacant.',
    'अंतिम राउंड से SC की सीटें ST को, और ST की SC को मिलें। बाकी खाली रहें।',
  ],
  spot: ['If you hold a spot round, who takes part?', 'स्पॉट राउंड हो तो उसमें कौन भाग ले?'],
  spotHow: [
    'It fills the seats that are vacant after the final round. You add it to the schedule.',
    'उसमें अंतिम राउंड के बाद खाली सीटें भरी जाती हैं। उसे आप समय-सारणी में जोड़ते हैं।',
  ],
  spotWithLists: [
    'Everyone without a seat, with her choices, which she can change',
    'बिना सीट वाले सभी, अपने विकल्पों के साथ, जिन्हें वे बदल सकते हैं',
  ],
  spotAfresh: ['Those without a seat who give their choices afresh', 'बिना सीट वाले वे आवेदक जो नए सिरे से विकल्प दें'],
  spotForAll: [
    'Anyone who gives her choices afresh, even if she has a seat',
    'जो भी नए सिरे से विकल्प दे, चाहे उसके पास सीट हो',
  ],
});
