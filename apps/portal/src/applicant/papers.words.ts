import { words } from '../language/words';

export const w = words({
  receipt: ['Receipt for your choices', 'आपके विकल्पों की रसीद'],
  noReceipt: ['You have not saved any choices yet', 'आपने अभी कोई विकल्प नहीं सहेजा है'],
  counselling: ['Counselling', 'काउंसलिंग'],
  receiptNumber: ['Receipt number', 'रसीद संख्या'],
  recordedAt: ['Recorded', 'दर्ज होने का समय'],
  usedIn: ['Used in round', 'इन राउंड में इस्तेमाल'],
  replaced: ['A later list has replaced this one.', 'इस सूची की जगह बाद की एक सूची ले चुकी है।'],
  notes: ['Please note', 'कृपया ध्यान दें'],
  letter: ['Allotment letter', 'आवंटन पत्र'],
  noLetter: ['You hold no seat now', 'अभी आपके पास कोई सीट नहीं है'],
  noLetterHint: [
    'A letter appears here when a binding round gives you one.',
    'किसी बाध्यकारी राउंड में सीट मिलने पर पत्र यहाँ दिखेगा।',
  ],
  allotted: [
    (id: string) => `Applicant ${id} has been allotted this seat:`,
    (id: string) => `आवेदक ${id} को यह सीट आवंटित की गई है:`,
  ],
  response: ['Response', 'जवाब'],
  asAt: ['Correct as at', 'इस समय की स्थिति'],
  digest: ['Fingerprint of the round’s result', 'राउंड के परिणाम का फ़िंगरप्रिंट'],
  provisional: [
    'The seat is subject to the checking of documents, and can change in a later round. The authority’s record prevails over this printout.',
    'यह सीट दस्तावेज़ों की जाँच के अधीन है, और आगे के राउंड में बदल सकती है। इस प्रिंट और प्राधिकरण के अभिलेख में अंतर हो तो अभिलेख मान्य होगा।',
  ],
});
