import { counted, number } from '../language/format';
import { words } from '../language/words';

const authorOf = (role: string): string =>
  ({ institute: 'the institute', operator: 'the authority' })[role] ?? 'an outside service';
const hindiAuthorOf = (role: string): string => ({ institute: 'संस्थान', operator: 'प्राधिकरण' })[role] ?? 'बाहरी सेवा';

export const w = words({
  desk: ['Desk', 'डेस्क'],
  unknownInstitute: [
    (name: string) => `“${name}” is not in the seat matrix`,
    (name: string) => `“${name}” सीट मैट्रिक्स में नहीं है`,
  ],
  unknownInstituteHint: [
    'Your sign-in is for an institute of that name, so it shows nobody. The seats may not be uploaded yet, or the name may have changed. Ask the admissions authority for a new link.',
    'आपका साइन-इन इसी नाम के संस्थान के लिए है, इसलिए कोई आवेदक नहीं दिखेगा। हो सकता है सीटें अभी अपलोड न हुई हों, या नाम बदल गया हो। प्रवेश प्राधिकरण से नया लिंक माँगें।',
  ],
  fromFile: ['Confirm from a file', 'फ़ाइल से पुष्टि करें'],
  noHolders: ['Nobody holds a seat now', 'अभी किसी के पास सीट नहीं है'],
  noHoldersHint: [
    'Applicants appear here once a published round seats them. A mock round seats nobody.',
    'किसी प्रकाशित राउंड में सीट मिलने पर आवेदक यहाँ दिखेंगे। मॉक राउंड से किसी को सीट नहीं मिलती।',
  ],
  noSteps: [
    'In this counselling, institutes have nothing to confirm.',
    'इस काउंसलिंग में संस्थानों को किसी चरण की पुष्टि नहीं करनी है।',
  ],

  confirmBy: [(time: string) => `Confirm by ${time}`, (time: string) => `${time} तक पुष्टि करें`],
  atCutOff: [
    (round: string) => `${round} closes then. Whoever is still awaited, or has not answered a query, loses the seat.`,
    (round: string) =>
      `तब ${round} बंद होगा। जिनका चरण बाकी होगा, या जिन्होंने सवाल का जवाब नहीं दिया होगा, उनकी सीट चली जाएगी।`,
  ],
  paused: ['Nothing can be marked until the result is published', 'परिणाम प्रकाशित होने तक कुछ दर्ज नहीं हो सकता'],
  pausedHint: [
    'A round has closed, and its result may change this list.',
    'एक राउंड बंद हो चुका है, और उसके परिणाम से यह सूची बदल सकती है।',
  ],
  noDeadline: ['No further round is scheduled', 'आगे कोई राउंड तय नहीं है'],
  noDeadlineHint: [
    'Confirm each applicant as she reports. The authority can release the seats of those who are not confirmed.',
    'आवेदक के रिपोर्ट करते ही पुष्टि करें। जिनकी पुष्टि नहीं हुई, उनकी सीटें प्राधिकरण खाली कर सकता है।',
  ],

  allInstitutes: ['All institutes', 'सभी संस्थान'],
  findInstitute: ['Type its name or initials', 'नाम या संक्षिप्त नाम लिखें'],
  allProgrammes: ['All programmes', 'सभी पाठ्यक्रम'],
  searchHint: ['Name or id', 'नाम या आईडी'],
  holders: [(n: number) => counted(n, 'seat holder'), (n: number) => `${number(n)} सीट-धारक`],
  select: [(name: string) => `Select ${name}`, (name: string) => `${name} को चुनें`],
  selectShown: [(n: number) => `Select the ${number(n)} shown`, (n: number) => `दिख रहे ${number(n)} को चुनें`],
  selectAll: [(n: number) => `Select all ${number(n)}`, (n: number) => `सभी ${number(n)} को चुनें`],

  CONFIRMED: ['Confirmed', 'पुष्टि हुई'],
  DUE: ['Awaited', 'बाकी'],
  QUERIED: ['Queried', 'सवाल भेजा'],
  ANSWERED: ['Answered', 'जवाब आया'],
  notYours: ['(the authority confirms this)', '(इसकी पुष्टि प्राधिकरण करता है)'],
  answer: ['The applicant’s answer', 'आवेदक का जवाब'],
  queryBy: [(role: string) => `Query from ${authorOf(role)}`, (role: string) => `${hindiAuthorOf(role)} का सवाल`],
  undoneBy: [(role: string) => `Undone by ${authorOf(role)}`, (role: string) => `${hindiAuthorOf(role)} ने वापस लिया`],
  erased: ['This text has been erased.', 'यह पाठ मिटा दिया गया है।'],

  rankOf: [(rank: string) => `Rank ${rank}`, (rank: string) => `रैंक ${rank}`],
  claims: ['Claims to check', 'जाँचने के दावे'],
  response: ['Response', 'सीट पर जवाब'],
  byReserve: [(types: string) => `Seated by the reserve for ${types}`, (types: string) => `आरक्षण से सीट मिली: ${types}`],
  passedOn: [(row: string) => `Seat passed on from ${row}`, (row: string) => `${row} से आई सीट`],
  granted: ['Granted beyond the seat matrix', 'सीट मैट्रिक्स से अतिरिक्त सीट'],
  reportingLead: [
    (institute: string) => `Printed on the letter of everyone who holds a seat at ${institute}.`,
    (institute: string) => `यह ${institute} के हर सीट-धारक के आवंटन पत्र पर छपेगा।`,
  ],
  reporting: ['Where to report', 'रिपोर्ट कहाँ करें'],
});
