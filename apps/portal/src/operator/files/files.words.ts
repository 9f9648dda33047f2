import { counted, number } from '../../language/format';
import { words } from '../../language/words';

export const w = words({
  title: ['Upload seats, roll and choices', 'सीटें, आवेदक सूची और विकल्प अपलोड करें'],
  lead: [
    'Give any of the four, as CSV, TSV or Excel (.xlsx). An authority’s seat matrix can go in as published. The files are checked first, and applied together or not at all.',
    'चारों में से कोई भी फ़ाइल दें, CSV, TSV या Excel (.xlsx) में। प्राधिकरण का सीट मैट्रिक्स जैसा छपा है वैसा ही चल सकता है। पहले जाँच होती है, फिर सब एक साथ लागू होती हैं या कोई नहीं।',
  ],
  seats: ['Seat matrix', 'सीट मैट्रिक्स'],
  applicants: ['Roll', 'आवेदक सूची'],
  ranks: ['Ranks, if the roll does not have them all', 'रैंक, अगर सभी आवेदक सूची में न हों'],
  choices: ['Choices, if collected elsewhere', 'विकल्प, अगर कहीं और लिए गए हों'],
  columns: [
    (needed: string, others: string) => `Columns: ${needed}.${others && ` Optional: ${others}.`}`,
    (needed: string, others: string) => `कॉलम: ${needed}${others && ` (वैकल्पिक: ${others})`}`,
  ],
  map: ['What the columns mean', 'कॉलम का अर्थ'],
  mapHow: [
    'Only if the check asks, or takes a column wrongly. One rule on each line, such as: Gender=Female is type:women. Messages call this --map.',
    'सिर्फ़ तब, जब जाँच पूछे या कोई कॉलम गलत समझे। हर पंक्ति में एक नियम, जैसे: Gender=Female is type:women। संदेशों में इसे --map कहा गया है।',
  ],
  useRule: ['Use', 'अपनाएँ:'],
  fillRule: ['Fill in', 'पूरा करें:'],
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
      `Nobody can get a seat: of ${counted(all, 'applicant')}, none has a rank. If the roll has marks, make the ranks from them above.`,
    (all: number) =>
      `किसी को सीट नहीं मिल सकती: ${number(all)} आवेदकों में से किसी की रैंक नहीं है। सूची में अंक हों तो ऊपर उनसे रैंक बनाएँ।`,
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
  applied: ['The files are applied', 'फ़ाइलें लागू हो गईं'],
});
