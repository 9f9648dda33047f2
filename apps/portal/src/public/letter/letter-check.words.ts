import { words } from '../../language/words';

export const w = words({
  title: ['Check an allotment letter', 'आवंटन पत्र जाँचें'],
  scan: ['Scan the QR code on the letter', 'पत्र पर छपा QR कोड स्कैन करें'],
  scanHint: [
    'Use your phone’s camera. It opens this page with the answer.',
    'फ़ोन के कैमरे से स्कैन करें। उत्तर इसी पृष्ठ पर खुलेगा।',
  ],
  HELD: ['This letter is genuine, and the applicant holds this seat', 'यह पत्र असली है, और यह सीट आवेदक के पास है'],
  NOT_HELD: [
    'This letter is genuine, but the applicant no longer holds this seat',
    'यह पत्र असली है, पर यह सीट अब आवेदक के पास नहीं है',
  ],
  NOT_GENUINE: ['This letter is not genuine', 'यह पत्र असली नहीं है'],
  notGenuineHint: [
    'The authority did not sign it for this counselling, or it has been changed. If you copied the link, it may be cut short: scan the code itself.',
    'प्राधिकरण ने इस काउंसलिंग के लिए इस पर हस्ताक्षर नहीं किए, या इसे बदला गया है। लिंक कॉपी किया हो तो वह अधूरा हो सकता है: कोड को ही स्कैन करें।',
  ],
  asOf: [(time: string) => `As of ${time}.`, (time: string) => `${time} की स्थिति।`],
  askForNew: ['Do not admit anyone on it. Ask for a new letter.', 'इस पर प्रवेश न दें। नया पत्र माँगें।'],
  says: ['What the authority signed', 'प्राधिकरण ने जिस पर हस्ताक्षर किए'],
  compare: [
    'The name, the id and the seat must be those on the paper. Nothing else on it is signed, such as ranks or her own category.',
    'नाम, आईडी और सीट वही होने चाहिए जो काग़ज़ पर हैं। उस पर छपी बाक़ी बातें, जैसे रैंक या आवेदक की अपनी श्रेणी, हस्ताक्षरित नहीं हैं।',
  ],
  asToday: [
    'The institute and the programme have today’s names, and the time is in your time zone.',
    'संस्थान और पाठ्यक्रम के नाम आज के हैं, और समय आपके समय-क्षेत्र का है।',
  ],
  name: ['Name', 'नाम'],
  id: ['Applicant id', 'आवेदक आईडी'],
  seatType: ['Type of seat', 'सीट का प्रकार'],
  date: ['Date', 'दिनांक'],
  address: [
    (host: string) =>
      `You are at ${host}. A forged letter can lead to a forged website, so be sure that this is the authority’s.`,
    (host: string) => `आप ${host} पर हैं। जाली पत्र जाली वेबसाइट पर ले जा सकता है, इसलिए पक्का करें कि यह प्राधिकरण का ही पता है।`,
  ],
});
