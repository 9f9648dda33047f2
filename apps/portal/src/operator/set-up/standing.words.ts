import { counted, number } from '../../language/format';
import { words } from '../../language/words';

export const w = words({
  noAuthority: [
    'Its name is not given, so letters will not say who sends them.',
    'प्राधिकरण का नाम नहीं दिया है, इसलिए पत्रों पर भेजने वाले का नाम नहीं होगा।',
  ],
  noHelpline: ['There is no helpline.', 'हेल्पलाइन नहीं दी है।'],
  noReporting: ['No common place to report is given.', 'रिपोर्ट करने की साझा जगह नहीं दी है।'],
  noRulebook: [
    'No rulebook: no documents or fee are asked for, and applicants can claim any category.',
    'कोई नियमावली नहीं: दस्तावेज़ या शुल्क नहीं माँगे जाएँगे, और आवेदक किसी भी श्रेणी का दावा कर सकेंगे।',
  ],
  hasRulebook: [
    (n: number) => (n > 0 ? `Set, with ${counted(n, 'step')} to keep a seat.` : 'Set, with no documents or fee.'),
    (n: number) => (n > 0 ? `तय हैं। सीट रखने के लिए ${n} काम ज़रूरी।` : 'तय हैं। दस्तावेज़ या शुल्क नहीं चाहिए।'),
  ],
  noSeats: ['There are no seats yet.', 'अभी कोई सीट नहीं है।'],
  hasSeats: [
    (n: number) => `Seats in ${n === 1 ? 'one institute or department' : `${number(n)} institutes or departments`}.`,
    (n: number) => `${n === 1 ? 'एक संस्थान या विभाग' : `${number(n)} संस्थानों या विभागों`} की सीटें।`,
  ],
  noApplicants: ['There are no applicants yet.', 'अभी कोई आवेदक नहीं है।'],
  noRanks: [
    (n: number) => `None of the first ${counted(n, 'applicant')} has a rank. Without one, nobody can get a seat.`,
    (n: number) => `पहले ${number(n)} आवेदकों में से किसी की रैंक नहीं है। रैंक के बिना सीट नहीं मिल सकती।`,
  ],
  hasApplicants: [(n: number) => `${counted(n, 'applicant')}.`, (n: number) => `${number(n)} आवेदक।`],
  noChoices: [
    'None yet. Applicants can give theirs on this site, once a round opens.',
    'अभी कोई नहीं। राउंड खुलने पर आवेदक इसी साइट पर विकल्प भर सकते हैं।',
  ],
  hasChoices: [
    (some: number, all: number) => `Choices of ${number(some)} of ${counted(all, 'applicant')}.`,
    (some: number, all: number) => `${number(all)} में से ${number(some)} आवेदकों के विकल्प हैं।`,
  ],
  noRounds: ['No round is scheduled.', 'कोई राउंड तय नहीं है।'],
  onlyMocks: ['There are only mock rounds, which give no seats.', 'सिर्फ़ मॉक राउंड हैं, जिनसे सीट नहीं मिलती।'],
  hasRounds: [(n: number) => `${counted(n, 'round')}.`, (n: number) => `${n} राउंड।`],
  noFinal: ['None is the final one yet.', 'अभी कोई अंतिम राउंड नहीं है।'],
  noStaff: ['You work alone so far.', 'अभी आपके साथ कोई और नहीं है।'],
  hasStaff: [(n: number) => `${number(n)} people have access.`, (n: number) => `${number(n)} लोगों को अनुमति है।`],
  noOfficerAt: [
    (names: string, more: number) =>
      `No officer for ${names}${more > 0 ? ` and ${number(more)} more` : ''}. Until there is one, your office must confirm their holders’ steps.`,
    (names: string, more: number) =>
      `${names}${more > 0 ? ` और ${number(more)} अन्य` : ''} का कोई अधिकारी नहीं है। तब तक उनके सीटधारकों की पुष्टि आपके कार्यालय को करनी होगी।`,
  ],
  unlisted: ['Not yet open to the public.', 'अभी सबके लिए नहीं खुली।'],
  listed: ['Open to the public.', 'सबके लिए खुली है।'],
});
