import { words } from '../../language/words';

export const w = words({
  letter: ['Allotment letter', 'आवंटन पत्र'],
  noLetter: ['There is no letter, since you hold no seat', 'आपके पास कोई सीट नहीं है, इसलिए कोई पत्र नहीं है'],
  noLetterHint: [
    'A letter appears here when a binding round gives you one. A mock round gives none.',
    'किसी बाध्यकारी राउंड में सीट मिलने पर पत्र यहाँ दिखेगा। मॉक राउंड का कोई पत्र नहीं होता।',
  ],
  isVoid: ['A letter that you printed earlier is no longer valid.', 'पहले प्रिंट किया हुआ पत्र अब मान्य नहीं है।'],

  helpline: ['Helpline', 'हेल्पलाइन'],
  provisional: ['Provisional allotment letter', 'अनंतिम आवंटन पत्र'],
  final: ['Final allotment letter', 'अंतिम आवंटन पत्र'],
  date: ['Date', 'दिनांक'],
  name: ['Name', 'नाम'],
  id: ['Applicant id', 'आवेदक आईडी'],
  ownCategory: ['Your category', 'आपकी श्रेणी'],
  dear: [(name: string) => `Dear ${name},`, (name: string) => `प्रिय ${name},`],
  applicant: ['applicant', 'आवेदक'],
  allotted: [
    (round: string) => `As of ${round}, you are allotted this seat:`,
    (round: string) => `${round} के परिणाम के अनुसार आपको यह सीट आवंटित है:`,
  ],
  wasAllotted: [
    (round: string) => `${round} allotted you this seat. A later result, which is awaited, replaces this letter:`,
    (round: string) => `${round} में आपको यह सीट आवंटित हुई थी। आने वाला परिणाम इस पत्र की जगह लेगा:`,
  ],
  granted: ['The authority has granted you this seat:', 'प्राधिकरण ने आपको यह सीट दी है:'],
  seatType: ['Type of seat', 'सीट का प्रकार'],
  preference: ['Place in your list', 'आपकी सूची में क्रम'],
  response: ['Your response', 'आपका जवाब'],
  instructions: ['Instructions', 'निर्देश'],
  issuedBy: [(authority: string) => `Issued by ${authority}`, (authority: string) => `जारीकर्ता: ${authority}`],
  terms: [
    (signing: string) =>
      `Admission is subject to the checking of your documents. ${signing} It is true as of its date, and the authority’s record prevails over it.`,
    (signing: string) =>
      `प्रवेश आपके दस्तावेज़ों की जाँच के अधीन है। ${signing} इसमें दिए गए दिनांक की स्थिति है, और अंतर होने पर प्राधिकरण का अभिलेख मान्य होगा।`,
  ],
  isUnsigned: ['This letter is made by computer and is not signed.', 'यह पत्र कंप्यूटर से बना है और इस पर हस्ताक्षर नहीं हैं।'],
  isSigned: [
    (host: string) => `This letter is signed digitally: scan its code to check it at ${host}.`,
    (host: string) => `इस पत्र पर डिजिटल हस्ताक्षर हैं: ${host} पर जाँचने के लिए इसका कोड स्कैन करें।`,
  ],
  code: ['QR code: check this letter', 'QR कोड: यह पत्र जाँचें'],
  digest: ['Fingerprint of the round’s result', 'राउंड के परिणाम का फ़िंगरप्रिंट'],
});
