import { counted, number } from '../../language/format';
import { words } from '../../language/words';

export const w = words({
  title: ['Upload seats, roll and choices', 'सीटें, आवेदक सूची और विकल्प अपलोड करें'],
  lead: [
    'Give any of the four, as CSV, TSV or Excel (.xlsx). An authority’s seat matrix can go in as published. The files are checked first, and applied together or not at all.',
    'चारों में से कोई भी फ़ाइल दें, CSV, TSV या Excel (.xlsx) में। प्राधिकरण का सीट मैट्रिक्स जैसा छपा है वैसा ही चल सकता है। पहले जाँच होती है, फिर सब एक साथ लागू होती हैं या कोई नहीं।',
  ],
  seats: ['Seats', 'सीटें'],
  seatsHas: [
    'Your own Excel or CSV sheet: each course with its intake, or its seats by category.',
    'आपकी अपनी Excel या CSV शीट: हर पाठ्यक्रम और उसकी कुल सीटें, या श्रेणी के अनुसार सीटें।',
  ],
  applicants: ['Applicants', 'आवेदक'],
  applicantsHas: [
    'Your own Excel or CSV sheet, with a row for each: her id, and her marks or rank. It can have her name, email, mobile, category, gender and PwD too.',
    'आपकी अपनी Excel या CSV शीट, हर आवेदक की एक पंक्ति: आईडी, और अंक या रैंक। नाम, ईमेल, मोबाइल, श्रेणी, लिंग और PwD भी हो सकते हैं।',
  ],
  ranks: ['Ranks, if the applicants’ sheet does not have them all', 'रैंक, अगर सभी आवेदक सूची में न हों'],
  ranksHas: [
    'A row for each rank: the applicant’s id, the name of the merit list, and the rank.',
    'हर रैंक की एक पंक्ति: आवेदक की आईडी, मेरिट सूची का नाम, और रैंक।',
  ],
  choices: ['Choices, if collected elsewhere', 'विकल्प, अगर कहीं और लिए गए हों'],
  choicesHas: [
    'Such as the answers to an online form: the applicant’s id, and the courses that she wants, in order.',
    'जैसे किसी ऑनलाइन फ़ॉर्म के उत्तर: आवेदक की आईडी, और उसकी पसंद के पाठ्यक्रम, क्रम से।',
  ],
  map: ['Your corrections, as text', 'आपके सुधार, पाठ के रूप में'],
  mapHow: [
    'What you choose above is written here, a rule on each line. You can keep it for next time, or write more, such as: the sheet is Final',
    'ऊपर आप जो चुनते हैं वह यहाँ लिखा जाता है, हर पंक्ति में एक नियम। इसे अगली बार के लिए रख सकते हैं, या और लिख सकते हैं, जैसे: the sheet is Final',
  ],
  setLottery: ['Set a lottery for ties', 'बराबरी की लॉटरी तय करें'],
  lotteryWhat: [
    'Where applicants are level on everything, a lottery says who comes first. It is drawn from a text that you give, so anyone can repeat the draw and get the same order.',
    'जहाँ आवेदक हर बात में बराबर हों, वहाँ लॉटरी तय करती है कि पहले कौन आए। वह आपके दिए पाठ से निकलती है, इसलिए कोई भी उसे दोहराकर वही क्रम पा सकता है।',
  ],
  lotteryText: ['Text for the lottery', 'लॉटरी का पाठ'],
  lotteryHow: [
    'Everyone can read it. Best is something that nobody could choose, such as numbers drawn before witnesses.',
    'इसे सब पढ़ सकते हैं। अच्छा हो कि इसे कोई चुन न सके, जैसे गवाहों के सामने निकाली गई संख्याएँ।',
  ],
  check: ['Check the files', 'फ़ाइलें जाँचें'],
  step: [(n: number, of: number) => `Step ${n} of ${of}`, (n: number, of: number) => `चरण ${n}/${of}`],
  stay: ['Keep this page open.', 'यह पृष्ठ खुला रखें।'],
  SENDING: ['Sending', 'भेजी जा रही हैं'],
  READING: ['Reading', 'पढ़ी जा रही हैं'],
  CHECKING: ['Checking', 'जाँच जारी'],
  STORING: ['Storing', 'सहेजी जा रही हैं'],
  pickAgain: ['After correcting a file, choose it again.', 'फ़ाइल सुधारने के बाद उसे फिर से चुनें।'],
  sound: ['No problems. Nothing is applied yet.', 'कोई समस्या नहीं मिली। अभी कुछ लागू नहीं हुआ है।'],
  nothingNew: ['These files change nothing.', 'इन फ़ाइलों से कुछ नहीं बदलता।'],
  notYet: ['Nothing is applied yet.', 'अभी कुछ लागू नहीं हुआ है।'],
  refused: ['These files cannot be applied', 'ये फ़ाइलें लागू नहीं हो सकतीं'],
  warnings: [
    (n: number) => `${counted(n, 'warning')} to read`,
    (n: number) => `${number(n)} ${n === 1 ? 'चेतावनी' : 'चेतावनियाँ'} पढ़ लें`,
  ],
  nobodyRanked: [
    (all: number) =>
      `Nobody can get a seat: of ${counted(all, 'applicant')}, none has a rank. If the roll has marks, choose their column under “Order of merit”.`,
    (all: number) =>
      `किसी को सीट नहीं मिल सकती: ${number(all)} आवेदकों में से किसी की रैंक नहीं है। सूची में अंक हों तो “मेरिट का क्रम” में उनका कॉलम चुनें।`,
  ],
  unclaimed: [
    (names: string) => `Nobody is eligible for the seats of: ${names}`,
    (names: string) => `इनकी सीटों के लिए कोई पात्र नहीं है: ${names}`,
  ],
  fewEligible: [
    (some: number, all: number) =>
      `Of ${counted(all, 'applicant')}, ${some === 0 ? 'none' : `only ${number(some)}`} can get a seat. See the totals below.`,
    (some: number, all: number) =>
      `${number(all)} आवेदकों में से ${some === 0 ? 'किसी को सीट नहीं मिल सकती' : `सिर्फ़ ${number(some)} को सीट मिल सकती है`}। नीचे कुल योग देखें।`,
  ],
  apply: ['Apply', 'लागू करें'],
  applyTitle: ['Apply these files?', 'ये फ़ाइलें लागू करनी हैं?'],
  applyWhat: [
    'This takes effect at once. Nobody can be taken off the roll later, and uploaded choices replace what those applicants saved.',
    'यह तुरंत लागू होगा। बाद में किसी को सूची से हटाया नहीं जा सकता, और अपलोड किए गए विकल्प उन आवेदकों के सहेजे विकल्पों की जगह ले लेंगे।',
  ],
  leave: ['Your file is not applied yet. Leave this page?', 'आपकी फ़ाइल अभी लागू नहीं हुई है। यह पृष्ठ छोड़ना है?'],
  applied: ['The files are applied', 'फ़ाइलें लागू हो गईं'],
});

export const templateWords = words({
  intake: ['Template: intake', 'नमूना: कुल सीटें'],
  seats: ['Template: seats by category', 'नमूना: श्रेणीवार सीटें'],
  marks: ['Template: with marks', 'नमूना: अंकों के साथ'],
  ranks: ['Template: with ranks', 'नमूना: रैंक के साथ'],
  choices: ['Template: choices', 'नमूना: विकल्प'],
});
